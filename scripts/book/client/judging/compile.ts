import { analyse, isRelative, toJavaScript } from "../../../course/browser-needs.ts";
import { FileError } from "../../../system/errors.ts";
import { fileProblem } from "../../../verdict/inspect.ts";
import type { RunOrder } from "../../../verdict/judge.ts";
import type { Frame } from "../../../verdict/run-problems.ts";
import type { Sources } from "../../../verdict/subject.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import { type Module, SCHEME } from "../test-worker/protocol.ts";

export interface Compiled {
  readonly modules: ReadonlyMap<string, Module>;
  readonly frames: (stack: string) => readonly Frame[];
}

export interface Request extends Pick<RunOrder, "isAnswers" | "rewritten"> {
  readonly entry: string;
  /** What to run in a terminal instead, if the code needs Node. */
  readonly command: string;
}

type Translated = Pick<Module, "code" | "imports"> | { readonly needs: string } | Problem;

const FRAME: RegExp = new RegExp(`${SCHEME}([^\\s:]+):(\\d+):\\d+`, "g");

/** The latest translation of each file, as only the answer changes from one run to the next. */
const latest = new Map<string, { readonly text: string; readonly result: Translated }>();

function translate(file: string, text: string): Translated {
  const analysis = analyse(file, text);
  if ("kind" in analysis) return analysis;
  if (analysis.needs !== undefined) return { needs: analysis.needs };
  const source = file.endsWith(".json") ? `export default ${text}` : text;
  return { code: toJavaScript(source, "imports"), imports: analysis.imports };
}

function translated(file: string, text: string, key: string): Translated {
  if (latest.get(key)?.text !== text) latest.set(key, { text, result: translate(file, text) });
  return latest.get(key)?.result as Translated;
}

function gather(sources: Sources, request: Request): ReadonlyMap<string, Module> | Problem {
  const { entry, command, isAnswers, rewritten } = request;
  const modules = new Map<string, Module>();
  const reached = new Map([[entry, isAnswers(entry, false)]]);
  for (const [file, isAnswer] of reached) {
    const other = rewritten?.get(file);
    const result = translated(file, other ?? sources.read(file) ?? "", other ? `${file}?` : file);
    if ("kind" in result) return result;
    if ("needs" in result) {
      const advice = `Copy the code to that file and, in a terminal, run: ${command}`;
      return { kind: "file", file, message: `This needs Node, for ${result.needs}.`, advice };
    }
    const imports = result.imports.map((each) => ({
      ...each,
      file: isRelative(each.specifier) ? sources.resolve(each.specifier, file) : undefined,
    }));
    for (const { file: next } of imports)
      if (next && !reached.has(next)) reached.set(next, isAnswers(next, isAnswer));
    modules.set(file, { code: result.code, imports, isAnswer });
  }
  return modules;
}

/** A file and all that it imports, ready for the worker. */
export function compile(sources: Sources, request: Request): Compiled | Problem {
  try {
    const modules = gather(sources, request);
    if ("kind" in modules) return modules;
    const frames = (stack: string): readonly Frame[] =>
      [...stack.matchAll(FRAME)].map(([, name = "", line]) => {
        const file = decodeURIComponent(name);
        const lines = (sources.read(file) ?? "").split("\n");
        return { file, line: Number(line), lines, inTest: !modules.get(file)?.isAnswer };
      });
    return { modules, frames };
  } catch (error) {
    if (error instanceof FileError) return fileProblem(error, sources);
    throw error;
  }
}
