import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { ImportReply } from "../harness/protocol.ts";
import { errorMessage, FileError } from "../system/errors.ts";
import type { Compile, Compiled } from "./compile.ts";
import type { Frame } from "./run-problems.ts";
import type { Sources } from "./sources.ts";

/** Answers the imports of one run, and maps its stack traces back to source. */
export interface ModuleServer {
  readonly fetch: (specifier: string, importer: string) => Promise<ImportReply>;
  readonly frames: (stack: string) => readonly Frame[];
  /** The first import that was out of bounds, even if the answer caught the error. */
  readonly refusal: () => FileError | undefined;
}

const FRAME: RegExp = /^\s+at .*?(file:\/\/\S+):(\d+):(\d+)\)?$/gm;

function dataModule(url: string): ImportReply {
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
    code: header.endsWith(";base64")
      ? Buffer.from(body, "base64").toString()
      : decodeURIComponent(body),
  };
}

export function createModuleServer(sources: Sources, compile: Compile): ModuleServer {
  const served = new Map<string, { file: string; compiled: Compiled }>();
  let refusal: FileError | undefined;

  async function fileModule(specifier: string, importer: string): Promise<ImportReply> {
    const file = sources.resolve(specifier, fileURLToPath(importer));
    if (file === undefined) {
      const message = `Cannot find module '${specifier}' imported from ${path.basename(importer)}`;
      return { error: { name: "Error", message, code: "ERR_MODULE_NOT_FOUND" } };
    }
    const compiled = await compile(file, sources.read(file) ?? "");
    // As in Node, a query makes a second copy of a module.
    const url = pathToFileURL(file).href + (/\?.*$/.exec(specifier)?.[0] ?? "");
    served.set(url, { file, compiled });
    return { url, code: compiled.code };
  }

  return {
    async fetch(specifier, importer) {
      try {
        return specifier.startsWith("data:")
          ? dataModule(specifier)
          : await fileModule(specifier, importer);
      } catch (error) {
        if (!(error instanceof FileError))
          return { error: { name: "SyntaxError", message: errorMessage(error) } };
        refusal ??= error;
        return { error: { name: "Error", message: error.reason } };
      }
    },
    frames: (stack) =>
      [...stack.matchAll(FRAME)].flatMap(([, url = "", row, column]) => {
        const module = served.get(url);
        const line = module?.compiled.sourceLine(Number(row), Number(column));
        if (!module || line === undefined) return [];
        const lines = (sources.read(module.file) ?? "").split("\n");
        return [
          {
            file: sources.display(module.file),
            line,
            lines,
            inTest: module.file.endsWith(".test.ts"),
          },
        ];
      }),
    refusal: () => refusal,
  };
}
