import { startTests, type Task, type Test, type VitestRunner } from "@vitest/runner";
import { getTasks, getTests } from "@vitest/runner/utils";
import { restoreAllMocks } from "@vitest/spy";
import { settle } from "../kit/promises.ts";
import { forgetSpies, type Look, takeChangedBuiltIn } from "./built-ins.ts";
import { seenSoFar, setRecording, startAfresh } from "./calls/recorder.ts";
import { afterTraced, hasSentTrace, sendTrace, startTracing } from "./calls/tracing.ts";
import { expect } from "./expect.ts";
import { builtInFailure, describeFailure } from "./failure.ts";
import { seedProperties } from "./properties.ts";
import type { Failure, RunEvent, TestPlan } from "./protocol.ts";
import { refuse, takeRefusals } from "./refusal.ts";

/** What differs between a child process and a browser worker. */
export interface TestHost {
  readonly importFile: (file: string) => Promise<unknown>;
  /** The event must be on its way when this returns, since the next test may never do so. */
  readonly send: (event: RunEvent) => void;
  /** Errors and rejections that nothing caught since the last call. */
  readonly takeStrayErrors: () => readonly unknown[] | Promise<readonly unknown[]>;
}

type Step = () => unknown;
type Hook = (context: unknown) => unknown;

// The host's clock stops a slow run: vitest's own cannot interrupt a loop.
const CONFIG: VitestRunner["config"] = {
  root: "/",
  setupFiles: [],
  name: undefined,
  passWithNoTests: false,
  testNamePattern: undefined,
  allowOnly: false,
  sequence: { seed: 0, hooks: "stack", setupFiles: "list" },
  chaiConfig: undefined,
  maxConcurrency: 1,
  testTimeout: 0,
  hookTimeout: 0,
  retry: 0,
  includeTaskLocation: false,
  tags: [],
  tagsFilter: undefined,
  strictTags: true,
};

const OWN_CODE: RegExp = /\.(callback|beforeEach|afterEach|cleanup|beforeAll|afterAll)$/;
/** Given to the runner in place of an error that has been reported. */
const NOTED: Error = new Error("The checker has noted this failure.");
const STRAY_ADVICE: string =
  "Nothing handled this error. Is a promise left without an await or a catch?";

function titleOf(task: Task): string {
  return task.suite ? `${titleOf(task.suite)} > ${task.name}` : task.name;
}

function refusedMark(task: Task): string | undefined {
  // Nothing has run yet, so only the runner's own objection to `only` can have given a result.
  if (task.result?.state === "fail") return "only";
  if (task.mode === "skip" || task.mode === "todo") return task.mode;
  if (task.concurrent) return "concurrent";
  return task.type === "test" && task.fails ? "fails" : undefined;
}

/** The runner throws a list of the assertions that failed while nothing awaited them. */
function firstOf(thrown: unknown): unknown {
  return Array.isArray(thrown) && thrown[0] instanceof Error ? thrown[0] : thrown;
}

/** Runs vitest files on vitest's own runner, and reports each step to the host. */
export async function runTests(
  { tests: files, seed, recordUpTo, trace }: TestPlan,
  host: TestHost,
): Promise<void> {
  seedProperties(seed);
  startTracing(trace, host.send);
  setRecording(recordUpTo !== undefined || trace !== undefined);
  let tests: readonly Test[] = [];
  let [loaded, inTest] = [true, false];
  let failures: Failure[] = [];
  const broken = (failure: Failure): void => host.send({ type: "broken", failure });

  /** The runner keeps only a flattened copy of an error, and the report needs the values. */
  async function noting(step: Step): Promise<unknown> {
    try {
      return await step();
    } catch (error) {
      const changed = takeChangedBuiltIn("close");
      const failure = describeFailure(firstOf(error));
      const noted = { ...seenSoFar(), ...failure };
      if (inTest) failures.push(changed ? { ...noted, ...builtInFailure(changed) } : noted);
      else broken(changed ? builtInFailure(changed) : failure);
      throw NOTED;
    }
  }

  async function leftBehind(look: Look): Promise<readonly Failure[]> {
    const changed = takeChangedBuiltIn(look);
    for (const { feature, stack = "" } of takeRefusals())
      host.send({ type: "refused", feature, stack });
    const strays = await host.takeStrayErrors();
    return [
      ...(changed ? [builtInFailure(changed)] : []),
      ...strays.map((error) => ({ ...describeFailure(error), advice: STRAY_ADVICE })),
    ];
  }

  const results = await startTests([...files], {
    config: CONFIG,
    async importFile(file) {
      await noting(() => host.importFile(file)).catch(() => {
        loaded = false;
        sendTrace();
      });
      const changed = takeChangedBuiltIn("close");
      if (changed) broken(builtInFailure(changed));
    },
    onCollected(collected) {
      const marks = getTasks(collected.flatMap((file) => file.tasks)).map(refusedMark);
      const mark = marks.find((each) => each === "only") ?? marks.find(Boolean);
      if (mark) host.send({ type: "refused", feature: `tests marked ${mark}`, stack: "" });
      tests = getTests(collected);
      host.send({ type: "collected", titles: tests.map(titleOf) });
      for (const later of tests.slice((recordUpTo ?? Infinity) + 1)) later.mode = "skip";
    },
    onBeforeRunTask(test) {
      const isOther = trace?.test !== undefined && tests[trace.test] !== test;
      if (isOther || hasSentTrace()) test.mode = "skip";
    },
    extendTaskContext: (context) =>
      Object.assign(context, {
        expect,
        skip: (condition: unknown) => (condition === false ? undefined : refuse("context.skip")),
        annotate: () => refuse("context.annotate"),
      }),
    onBeforeTryTask(test) {
      // A retry starts clean, but a repeat keeps the failure of an earlier round.
      if (test.result?.state !== "fail") failures = [];
      inTest = true;
      startAfresh();
      host.send({ type: "started", title: titleOf(test) });
    },
    trace(name: string, ...rest: readonly unknown[]) {
      const step = rest.at(-1) as Step;
      return OWN_CODE.test(name) ? noting(step) : step();
    },
    onTaskFinished(test: Test & { onFinished?: readonly Hook[] }) {
      test.onFinished = test.onFinished?.map((hook) => async (context) => {
        await noting(() => hook(context));
      });
    },
    async onAfterRunTask(test) {
      await settle();
      const left = await leftBehind("quick");
      const own =
        test.result?.state === "pass"
          ? []
          : [failures[0] ?? describeFailure(test.result?.errors?.[0])];
      inTest = false;
      afterTraced(own[0]);
      const ms = Math.round(test.result?.duration ?? 0);
      host.send({ type: "finished", index: tests.indexOf(test), failure: own[0] ?? left[0], ms });
    },
  } as VitestRunner);

  restoreAllMocks();
  forgetSpies();
  const left = await leftBehind("close");
  const ofSuites = getTasks([...results])
    .flatMap((task) => (task.type === "suite" ? (task.result?.errors ?? []) : []))
    .filter(({ message }) => message !== NOTED.message);
  if (loaded) [...ofSuites.map(describeFailure), ...left].forEach(broken);
}
