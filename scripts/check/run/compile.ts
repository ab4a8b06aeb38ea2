import { SourceMap } from "node:module";
import path from "node:path";
import { type Loader, transform } from "esbuild";

export interface Compiled {
  readonly code: string;
  /** The line of source behind a line and column of `code`, all counted from 1. */
  readonly sourceLine: (line: number, column: number) => number | undefined;
}

export type Compile = (file: string, text: string) => Promise<Compiled>;

const LOADERS: Readonly<Record<string, Loader>> = { ".ts": "ts", ".mts": "ts", ".json": "json" };

async function compile(file: string, text: string): Promise<Compiled> {
  const { code, map } = await transform(text, {
    loader: LOADERS[path.extname(file)] ?? "js",
    format: "esm",
    target: "node20.19",
    sourcemap: "external",
    sourcesContent: false,
    sourcefile: path.basename(file),
    logLevel: "silent",
  });
  return {
    code,
    sourceLine(line, column) {
      const entry = new SourceMap(JSON.parse(map)).findEntry(line - 1, column - 1);
      return "originalLine" in entry ? entry.originalLine + 1 : undefined;
    },
  };
}

/** A compiler that remembers the latest version of each file. */
export function createCompiler(): Compile {
  const latest = new Map<string, { text: string; result: Promise<Compiled> }>();
  return (file, text) => {
    const known = latest.get(file);
    if (known?.text === text) return known.result;
    const result = compile(file, text);
    // A file may be compiled ahead of an import that never comes.
    result.catch(() => {});
    latest.set(file, { text, result });
    return result;
  };
}
