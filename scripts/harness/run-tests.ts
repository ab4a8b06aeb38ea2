import {
  type File,
  getFn,
  startTests,
  type Task,
  type Test,
  type VitestRunner,
} from "@vitest/runner";
import { getTasks, getTests } from "@vitest/runner/utils";
import { restoreAllMocks } from "@vitest/spy";
import fc from "fast-check";
import { settle } from "../kit/promises.ts";
import { describeFailure, PropertyFailure } from "./failure.ts";
import type { TestEvent } from "./protocol.ts";
import { unsupported } from "./vitest.ts";

/** What differs between a child process and a browser worker. */
export interface TestHost {
  readonly importFile: (file: string) => Promise<unknown>;
  /** Resolves once the event is on its way, since the next test may never return. */
  readonly send: (event: TestEvent) => void | Promise<void>;
  /** Errors and rejections that nothing caught since the last call. */
  readonly takeStrayErrors: () => readonly unknown[] | Promise<readonly unknown[]>;
}

// The host's clock stops a slow run: vitest's own cannot interrupt a loop.
const CONFIG: VitestRunner["config"] = {
  root: "/",
  setupFiles: [],
  name: undefined,
  passWithNoTests: false,
  testNamePattern: undefined,
  allowOnly: true,
  sequence: { seed: 0, hooks: "stack", setupFiles: "list" },
  chaiConfig: undefined,
  maxConcurrency: 1,
  testTimeout: 0,
  hookTimeout: 0,
  retry: 0,
  includeTaskLocation: false,
  tags: [],
  tagsFilter: undefined,
  strictTags: false,
};

function reportProperty(run: fc.RunDetails<unknown>): void {
  if (!run.failed) return;
  if (!Array.isArray(run.counterexample)) throw new Error(fc.defaultReportMessage(run));
  throw new PropertyFailure(run.counterexample, run.errorInstance);
}

function titleOf(task: Task): string {
  return task.suite ? `${titleOf(task.suite)} > ${task.name}` : task.name;
}

function refusedMark(task: Task): string | undefined {
  if (task.mode === "skip") return "skip or only";
  if (task.mode === "todo") return "todo";
  if (task.concurrent) return "concurrent";
  return task.type === "test" && task.fails ? "fails" : undefined;
}

/** Runs vitest files on vitest's own runner, and reports each step to the host. */
export async function runTests(
  files: readonly string[],
  seed: number,
  host: TestHost,
): Promise<void> {
  fc.configureGlobal({ seed, reporter: reportProperty });
  // The runner keeps only a flattened copy of an error, and the report needs the values themselves.
  const thrown = new Map<Test, unknown>();
  const broken = (error: unknown) => host.send({ type: "broken", failure: describeFailure(error) });
  let loaded = true;

  const results: readonly File[] = await startTests([...files], {
    config: CONFIG,
    importFile: (file) =>
      host.importFile(file).catch((error: unknown) => {
        loaded = false;
        return broken(error);
      }),
    async onCollected(collected) {
      const mark = getTasks(collected.flatMap((file) => file.tasks))
        .map(refusedMark)
        .find(Boolean);
      if (mark) await broken(unsupported(`tests marked ${mark}`));
      await host.send({ type: "collected", titles: getTests(collected).map(titleOf) });
    },
    onBeforeTryTask: (test) => host.send({ type: "started", title: titleOf(test) }),
    async runTask(test) {
      try {
        await getFn(test)();
      } catch (error) {
        thrown.set(test, error);
        throw new Error("failed");
      }
    },
    async onAfterRunTask(test) {
      await settle();
      const stray = (await host.takeStrayErrors()).map((error) => ({
        ...describeFailure(error),
        advice: "Nothing handled this error. Is a promise left without an await or a catch?",
      }));
      const own = thrown.has(test) ? [thrown.get(test)] : (test.result?.errors ?? []);
      const [failure] = [...own.map(describeFailure), ...stray];
      await host.send({
        type: "finished",
        title: titleOf(test),
        ms: test.result?.duration ?? 0,
        failure,
      });
    },
  });

  restoreAllMocks();
  if (!loaded) return;
  const outsideTests = getTasks([...results]).flatMap((task) =>
    task.type === "suite" ? (task.result?.errors ?? []) : [],
  );
  for (const error of [...outsideTests, ...(await host.takeStrayErrors())]) await broken(error);
}
