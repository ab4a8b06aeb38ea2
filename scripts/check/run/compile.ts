import { SourceMap } from "node:module";
import path from "node:path";
import { type Loader, type TransformOptions, transform } from "esbuild";
import { rememberLatest } from "../../system/remember.ts";

/** The line of source behind a line and column of code, all counted from 1. */
export type SourceLine = (line: number, column: number) => number | undefined;

export interface Compiled {
  readonly code: string;
  /** Compiles the file again, since most runs need no source map. */
  readonly sourceLines: () => Promise<SourceLine>;
}

export type Compile = (file: string, text: string) => Promise<Compiled>;

const LOADERS: Readonly<Record<string, Loader>> = { ".ts": "ts", ".mts": "ts", ".json": "json" };

async function compile(file: string, text: string): Promise<Compiled> {
  const options: TransformOptions = {
    loader: LOADERS[path.extname(file)] ?? "js",
    format: "esm",
    target: "node20.19",
    sourcefile: path.basename(file),
    logLevel: "silent",
  };
  async function mapLines(): Promise<SourceLine> {
    const { map } = await transform(text, { ...options, sourcemap: true, sourcesContent: false });
    const entries = new SourceMap(JSON.parse(map));
    return (line, column) => {
      const entry = entries.findEntry(line - 1, column - 1);
      return "originalLine" in entry ? entry.originalLine + 1 : undefined;
    };
  }
  let lines: Promise<SourceLine> | undefined;
  const sourceLines = (): Promise<SourceLine> => (lines ??= mapLines());
  return { code: (await transform(text, options)).code, sourceLines };
}

/** A compiler that remembers the latest version of each file. */
export function createCompiler(): Compile {
  return rememberLatest((file, text) => {
    const result = compile(file, text);
    // A file may be compiled ahead of an import that never comes.
    result.catch(() => {});
    return result;
  });
}
