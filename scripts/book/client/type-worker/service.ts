import ts from "typescript-6";
import type { TypeLibrary } from "../../data.ts";
import type { Project, Questions } from "./protocol.ts";

const COURSE: string = "/course/";

/** TypeScript 7 leaves this message out when its cause is one of those, which name both types. */
const WRONG_ARGUMENT: number = 2345;
const SAYS_IT_ALL: readonly number[] = [2739, 2740, 2741, 4104];

function reasonsOf(message: string | ts.DiagnosticMessageChain): readonly string[] {
  if (typeof message === "string") return [message];
  const causes = (message.next ?? []).flatMap(reasonsOf);
  const isRestated =
    message.code === WRONG_ARGUMENT && SAYS_IT_ALL.includes(message.next?.[0]?.code ?? 0);
  return isRestated ? causes : [message.messageText, ...causes];
}

function questionsTo(service: ts.LanguageService): Questions {
  return {
    complaints: (files) =>
      files.flatMap((file) =>
        [
          ...service.getSyntacticDiagnostics(COURSE + file),
          ...service.getSemanticDiagnostics(COURSE + file),
        ].map(({ start = 0, length = 0, code, messageText, file: source }) => {
          const { line = 0, character = 0 } = source?.getLineAndCharacterOfPosition(start) ?? {};
          const place = { file, line: line + 1, column: character + 1 };
          return {
            ...place,
            from: start,
            to: start + length,
            code,
            reasons: reasonsOf(messageText),
          };
        }),
      ),
    hover({ file, offset }) {
      const info = service.getQuickInfoAtPosition(COURSE + file, offset);
      return (
        info && {
          from: info.textSpan.start,
          to: ts.textSpanEnd(info.textSpan),
          signature: ts.displayPartsToString(info.displayParts),
          about: ts.displayPartsToString(info.documentation),
        }
      );
    },
    completions: ({ file, offset }) =>
      (service.getCompletionsAtPosition(COURSE + file, offset, {})?.entries ?? []).map(
        ({ name, kind, sortText }) => ({ name, kind, rank: Number.parseInt(sortText, 10) || 99 }),
      ),
  };
}

/** TypeScript's language service over files in memory. It reads again only what has changed. */
export function createService(library: TypeLibrary): (project: Project) => Questions {
  const options: ts.CompilerOptions = {
    ...ts.convertCompilerOptionsFromJson(library.options, "/").options,
    typeRoots: ["/node_modules/@types"],
    paths: { "foldlings/kit": ["/kit/index.ts"] },
    // Unions are then written in TypeScript 7's order, so that the words are the terminal's.
    stableTypeOrdering: true,
  };
  let current: Project = { files: {}, roots: [] };
  const read = (name: string): string | undefined => {
    const [files, key] = name.startsWith(COURSE)
      ? [current.files, name.slice(COURSE.length)]
      : [library.files, name];
    return Object.hasOwn(files, key) ? files[key] : undefined;
  };
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/node_modules/typescript-6/lib/lib.d.ts",
    getScriptFileNames: () => current.roots.map((name) => COURSE + name),
    // The text is its own version.
    getScriptVersion: (name) => (name.startsWith(COURSE) ? (read(name) ?? "") : ""),
    getScriptSnapshot(name) {
      const text = read(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    useCaseSensitiveFileNames: () => true,
    readFile: read,
    fileExists: (name) => read(name) !== undefined,
  });
  const questions = questionsTo(service);
  return (project) => {
    current = project;
    return questions;
  };
}
