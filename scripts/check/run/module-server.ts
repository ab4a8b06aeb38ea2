import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { ImportReply } from "../../harness/protocol.ts";
import { errorMessage, FileError } from "../../system/errors.ts";
import type { Run, RunOrder } from "../../verdict/judge.ts";
import type { Frame } from "../../verdict/run-problems.ts";
import type { Sources } from "../../verdict/subject.ts";
import type { Compile, Compiled } from "./compile.ts";

/** Answers the imports of one run, and maps its stack traces back to source. */
export interface ModuleServer {
  readonly fetch: (specifier: string, importer: string) => Promise<ImportReply>;
  readonly readStacks: () => Promise<Run["frames"]>;
  /** The first import that was out of bounds, even if the answer caught the error. */
  readonly refusal: () => FileError | undefined;
  /** The scripts that the answer has loaded, by path. */
  readonly answersScripts: () => readonly string[];
}

const FRAME: RegExp = /^\s+at .*?(file:\/\/\S+):(\d+):(\d+)\)?$/gm;

function dataModule(url: string, isAnswer: boolean): ImportReply {
  const [, header = "", body = ""] = /^data:([^,]*),(.*)$/s.exec(url) ?? [];
  if (!/^(text|application)\/javascript/.test(header)) {
    return {
      error: {
        name: "Error",
        message: `Unknown module format in ${url}`,
        code: "ERR_UNKNOWN_MODULE_FORMAT",
      },
    };
  }
  return {
    url,
    isAnswer,
    code: header.endsWith(";base64")
      ? Buffer.from(body, "base64").toString()
      : decodeURIComponent(body),
  };
}

export function createModuleServer(
  sources: Sources,
  compile: Compile,
  { isAnswers, rewritten }: RunOrder,
): ModuleServer {
  const served = new Map<string, { file: string; compiled: Compiled; isAnswer: boolean }>();
  let refusal: FileError | undefined;
  const fromAnswer = (importer: string): boolean =>
    served.get(importer)?.isAnswer ?? importer.startsWith("data:");

  async function fileModule(specifier: string, importer: string): Promise<ImportReply> {
    const file = sources.resolve(specifier, fileURLToPath(importer));
    if (file === undefined) {
      const message = `Cannot find module '${specifier}' imported from ${path.basename(importer)}`;
      return { error: { name: "Error", message, code: "ERR_MODULE_NOT_FOUND" } };
    }
    const other = rewritten?.get(file);
    // Under another name, so that the compiler goes on remembering the real text.
    const compiled = await (other
      ? compile(`${file}.ts`, other)
      : compile(file, sources.read(file) ?? ""));
    // As in Node, a query makes a second copy of a module.
    const url = pathToFileURL(file).href + (/\?.*$/.exec(specifier)?.[0] ?? "");
    const isAnswer = served.get(url)?.isAnswer ?? isAnswers(file, fromAnswer(importer));
    served.set(url, { file, compiled, isAnswer });
    return { url, code: compiled.code, isAnswer };
  }

  async function readStacks(): Promise<Run["frames"]> {
    const mapped = [...served].map(
      async ([url, module]) =>
        [url, { ...module, lineAt: await module.compiled.sourceLines() }] as const,
    );
    const modules = new Map(await Promise.all(mapped));
    return (stack) =>
      [...stack.matchAll(FRAME)].flatMap(([, url = "", row, column]): readonly Frame[] => {
        const module = modules.get(url);
        const line = module?.lineAt(Number(row), Number(column));
        if (!module || line === undefined) return [];
        const lines = (sources.read(module.file) ?? "").split("\n");
        return [{ file: sources.display(module.file), line, lines, inTest: !module.isAnswer }];
      });
  }

  return {
    async fetch(specifier, importer) {
      try {
        return specifier.startsWith("data:")
          ? dataModule(specifier, fromAnswer(importer))
          : await fileModule(specifier, importer);
      } catch (error) {
        if (!(error instanceof FileError))
          return { error: { name: "SyntaxError", message: errorMessage(error) } };
        refusal ??= error;
        return { error: { name: "Error", message: error.reason } };
      }
    },
    readStacks,
    refusal: () => refusal,
    answersScripts: () =>
      [...served.values()].flatMap(({ file, isAnswer }) =>
        isAnswer && !file.endsWith(".json") ? [file] : [],
      ),
  };
}
