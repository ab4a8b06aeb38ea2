import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAwake } from "../../system/deadline.ts";
import { toolPath } from "../../system/tool.ts";

export interface ExampleRun {
  readonly file: string;
  readonly args: readonly string[];
  readonly cwd: string;
}

export interface ExampleResult {
  readonly output: string;
  readonly errors: string;
  /** Undefined when it had to be killed. */
  readonly exitCode: number | undefined;
}

const STAND_IN_ROOT: string = "/home/you/foldlings";
export const EXAMPLE_SECONDS: number = 30;

/** Writes the course's folder the same way on every machine. */
function portable(output: string, root: string): string {
  return output
    .replaceAll("\r\n", "\n")
    .replaceAll(pathToFileURL(root).href, `file://${STAND_IN_ROOT}`)
    .replaceAll(JSON.stringify(root).slice(1, -1), STAND_IN_ROOT)
    .replaceAll(root, STAND_IN_ROOT)
    .replace(new RegExp(`${STAND_IN_ROOT}\\S*`, "g"), (found) =>
      path.sep === "/" ? found : found.replace(/\\+/g, "/"),
    );
}

/** The line of a failed run that names its error, if there is one. */
export function causeOf({ errors }: ExampleResult): string {
  return (/^\w*Error\b.*$/m.exec(errors) ?? /^.*Error.*$/m.exec(errors))?.[0] ?? "";
}

/** Runs an example as `npx tsx FILE` would. */
export function runExample({ file, args, cwd }: ExampleRun, root: string): Promise<ExampleResult> {
  const tsx = pathToFileURL(createRequire(toolPath("package.json")).resolve("tsx")).href;
  const { FORCE_COLOR, NODE_EXTRA_CA_CERTS, ...env } = process.env;
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [
        "--require",
        toolPath("scripts", "teach", "verify", "hide-litter.cjs"),
        "--import",
        tsx,
        file,
        ...args,
      ],
      { cwd, env: { ...env, NO_COLOR: "1" } },
      (_error, stdout, stderr) =>
        resolve({
          output: portable(stdout, root),
          errors: portable(stderr, root),
          exitCode: child.exitCode ?? undefined,
        }),
    );
    const deadline = afterAwake(EXAMPLE_SECONDS, () => {
      child.kill("SIGKILL");
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
    });
    child.on("close", () => clearInterval(deadline)).stdin?.end();
  });
}
