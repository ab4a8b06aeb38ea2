import { SourceMap } from "node:module";
import path from "node:path";
import { type Loader, type TransformOptions, transform } from "esbuild";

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
  async function sourceLines(): Promise<SourceLine> {
    const { map } = await transform(text, { ...options, sourcemap: true, sourcesContent: false });
    const lines = new SourceMap(JSON.parse(map));
    return (line, column) => {
      const entry = lines.findEntry(line - 1, column - 1);
      return "originalLine" in entry ? entry.originalLine + 1 : undefined;
    };
  }
  return { code: (await transform(text, options)).code, sourceLines };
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
