import { ANSWER_SIZE_LIMIT, MB } from "../../../limits.ts";
import type { Outline } from "../../../verdict/places.ts";
import type { Frame } from "../../../verdict/run-problems.ts";
import { outlineOf, parseSource } from "../../../verdict/syntax.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import { analyse, isRelative, toJavaScript } from "../../code/analyse.ts";
import type { SourceFiles } from "../../data.ts";
import { type Module, SCHEME } from "../test-worker/protocol.ts";

/** The page's files, with the reader's text for one of them. */
export interface Edit {
  readonly files: SourceFiles;
  readonly file: string;
  readonly text: string;
}

export interface Compiled {
  readonly modules: ReadonlyMap<string, Module>;
  readonly outline: Outline;
  readonly frames: (stack: string) => readonly Frame[];
}

const FRAME: RegExp = new RegExp(`${SCHEME}([^\\s:]+):(\\d+):\\d+`, "g");

/** The build has resolved the imports that it saw. The reader may have added others. */
function resolve(files: SourceFiles, specifier: string, importer: string): string | undefined {
  if (!isRelative(specifier)) return undefined;
  const base = SCHEME + importer.split("/").map(encodeURIComponent).join("/");
  const target = decodeURIComponent(new URL(specifier, base).pathname.slice(1));
  const guesses = [
    files[importer]?.imports[specifier],
    target,
    `${target.replace(/\.js$/, "")}.ts`,
  ];
  return guesses.find((file) => file !== undefined && Object.hasOwn(files, file));
}

export function compile(
  { files, file: edited, text }: Edit,
  entry: string,
  command: string,
): Compiled | Problem {
  if (text.length > ANSWER_SIZE_LIMIT) {
    return {
      kind: "file",
      file: edited,
      message: `This code is over the limit of ${ANSWER_SIZE_LIMIT / MB} MB. Make it smaller.`,
    };
  }
  const tree = parseSource(edited, text);
  if ("kind" in tree) return tree;
  const textOf = (file: string): string => (file === edited ? text : (files[file]?.text ?? ""));
  const modules = new Map<string, Module>();
  const reached = new Set([entry]);
  for (const file of reached) {
    const analysis = analyse(file, textOf(file));
    if ("kind" in analysis) return analysis;
    if (analysis.needs !== undefined) {
      const advice = `Copy the code to that file and, in a terminal, run: ${command}`;
      return { kind: "file", file, message: `This needs Node, for ${analysis.needs}.`, advice };
    }
    const imports = analysis.imports.map((each) => ({
      ...each,
      file: resolve(files, each.specifier, file),
    }));
    for (const each of imports) if (each.file) reached.add(each.file);
    const source = file.endsWith(".json") ? `export default ${textOf(file)}` : textOf(file);
    modules.set(file, { code: toJavaScript(source, "imports"), imports });
  }
  const frames = (stack: string): readonly Frame[] =>
    [...stack.matchAll(FRAME)].map(([, name = "", line]) => {
      const file = decodeURIComponent(name);
      return {
        file,
        line: Number(line),
        lines: textOf(file).split("\n"),
        inTest: file !== edited,
      };
    });
  return { modules, outline: outlineOf(tree), frames };
}
