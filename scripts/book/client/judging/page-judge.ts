import { judge, type Means } from "../../../verdict/judge.ts";
import { isSameCode } from "../../../verdict/same-code.ts";
import type { Rules, Subject } from "../../../verdict/subject.ts";
import type { Verdict } from "../../../verdict/verdict.ts";
import type { SourceFiles } from "../../data.ts";
import { compile } from "./compile.ts";
import { execute } from "./execute.ts";
import { sourcesOf } from "./page-files.ts";
import type { Ask } from "./types.ts";

/** An exercise as its page describes it. Among the files, the answer is still the starter. */
export interface Brief extends Rules {
  readonly id: string;
  readonly file: string;
  readonly tests: string;
  readonly files: SourceFiles;
}

/** The terminal's judge, with workers for processes. */
export function checkAnswer(
  { id, file, tests, files: given, rules, forbid }: Brief,
  code: string,
  ask: Ask,
  signal: AbortSignal,
): Promise<Verdict> {
  const files = { ...given, [file]: code };
  const sources = sourcesOf(files, [tests]);
  const subject: Subject = {
    ...{ id, number: "", chapter: "", answerFile: file, tests: [tests], rules, forbid },
    isFixture: (name) => name.startsWith(file.replace(/[^/]*$/, "fixtures/")),
    untouched: isSameCode(code, given[file] ?? ""),
  };
  const means: Means = {
    async run(order) {
      const compiled = compile(sources, {
        ...order,
        entry: tests,
        command: `npm run check -- ${id}`,
      });
      if ("kind" in compiled) return compiled;
      const { modules, frames } = compiled;
      const job = { kind: "tests", entry: tests, modules, recordUpTo: order.recordUpTo } as const;
      return {
        log: await execute(job, signal, { seconds: order.atMostSeconds }),
        frames,
        loaded: [],
      };
    },
    checkTypes(unit) {
      const project = { files: { ...files, ...Object.fromEntries(unit) }, roots: [tests, file] };
      return ask(
        "complaints",
        project,
        [...unit.keys()].filter((name) => /\.m?ts$/.test(name)),
      );
    },
  };
  return judge(subject, sources, means);
}
