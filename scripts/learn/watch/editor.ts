import spawn from "cross-spawn";
import { UserError } from "../../system/errors.ts";
import { isFile } from "../../system/files.ts";

/** The editor's program and arguments. No shell reads them, so a file's name stays a name. */
function editorCommand({ VISUAL, EDITOR, TERM_PROGRAM }: NodeJS.ProcessEnv): readonly string[] {
  const setting = VISUAL || EDITOR || (TERM_PROGRAM === "vscode" ? "code" : "");
  if (isFile(setting)) return [setting];
  return [...setting.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(
    (word) => word[1] ?? word[2] ?? word[0],
  );
}

export async function openInEditor(file: string): Promise<void> {
  const [program, ...args] = editorCommand(process.env);
  if (program === undefined)
    throw new UserError("No editor is set. Set VISUAL or EDITOR, or open the file yourself.");
  await new Promise((resolve, reject) => {
    spawn(program, [...args, file], { stdio: "inherit" })
      .on("exit", resolve)
      .on("error", () =>
        reject(new UserError(`Could not start "${program}". Check VISUAL or EDITOR.`)),
      );
  });
}
