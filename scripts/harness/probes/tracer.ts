import type { Site, Step } from "../../kit/recorder.ts";
import { begin, finish, isKept, proxies, recorder, tick, written } from "./steps.ts";

// What a rewritten answer calls. Each function gives back the value that it was given.

const MAX_ARGUMENTS: number = 50;

/** One run of a function's body. */
interface Activation {
  readonly gives: (value?: unknown) => unknown;
  readonly threw: (error: unknown) => unknown;
  readonly ends: () => void;
  readonly waits: (value?: unknown) => unknown;
  readonly resumes: (value?: unknown) => unknown;
  readonly yields: (value: unknown, line: number) => unknown;
  /** For `yield*`. */
  readonly yieldsEach: (source: unknown, line: number) => unknown;
}

function passing(value?: unknown): unknown {
  tick();
  return value;
}

/** For code outside any function, and for calls past the limit. */
export const idle: Activation = Object.freeze({
  ...{ gives: passing, threw: passing, ends: tick, waits: passing, resumes: passing },
  ...{ yields: passing, yieldsEach: passing },
});

/** Shows the activation each item that `yield*` would pass by it. */
function forwarding(source: unknown, line: number, { resumes, yields }: Activation): unknown {
  const open = (source as Iterable<unknown> | undefined)?.[Symbol.iterator];
  if (typeof open !== "function") return source;
  const inner = open.call(source);
  const methods = (["next", "return", "throw"] as const).map((name) => {
    const forward = (sent: unknown): unknown => {
      resumes();
      const result = inner[name]?.(sent);
      if (result && !result.done) yields(result.value, line);
      return result;
    };
    return [name, inner[name] && forward];
  });
  return { [Symbol.iterator]: () => Object.fromEntries(methods) };
}

function activate(site: Site, first: Step, isAsync: boolean): Activation {
  let nth = 1;
  const pull = (): Step | undefined => begin({ ...site, nth: ++nth }, () => first.args);
  /** A generator has a step for each pull, and none between them. */
  let step: Step | undefined = first;
  const waits = (value?: unknown): unknown => {
    if (step) recorder.leave(step);
    return value;
  };
  const resumes = (value?: unknown): unknown => {
    if (step) for (const left of recorder.resume(step)) recorder.finish(left, "threw", "");
    else step = pull();
    return value;
  };
  const activation: Activation = {
    waits,
    resumes,
    gives(value) {
      finish(step, isAsync ? "resolved" : "returned", value);
      return value;
    },
    threw(error) {
      step ??= pull();
      for (const left of step ? recorder.resume(step) : []) finish(left, "threw", error);
      finish(step, isAsync ? "rejected" : "threw", error);
      return error;
    },
    ends() {
      step ??= pull();
      if (step?.result === "" && site.kind === "pull") finish(step, "closed", undefined);
      waits();
    },
    yields(value, line) {
      if (step) step.line = line;
      finish(step, "yielded", value);
      waits();
      step = undefined;
      return value;
    },
    yieldsEach: (source, line) => forwarding(source, line, activation),
  };
  return activation;
}

/** Those that the function has parameters for, less any optional ones that were left out. */
function argumentsOf({ params = [] }: Site, values: ArrayLike<unknown>): readonly string[] {
  const most = params.at(-1)?.startsWith("...") ? MAX_ARGUMENTS : params.length;
  const own: readonly unknown[] = Array.prototype.slice.call(values, 0, most);
  const last = own.findLastIndex((value, at) => value !== undefined || !params[at]?.endsWith("?"));
  return own.slice(0, last + 1).map(written);
}

/** The arguments of the latest arrow that has a pattern, and so no name for one of them. */
let passed: readonly unknown[] = [];

export const tracer = Object.freeze({
  tick,

  enter(site: Site, values: ArrayLike<unknown> = passed, isAsync: boolean = false): Activation {
    const step = begin(site, () => argumentsOf(site, values));
    return step ? activate(site, step, isAsync) : idle;
  },

  /** A generator function has been called, which runs none of its body. */
  made(site: Site, values: ArrayLike<unknown>, result: string): string {
    const step = begin(site, () => argumentsOf(site, values));
    if (step) recorder.finish(step, "returned", result);
    if (step) recorder.leave(step);
    return "length";
  },

  noting<Arrow extends (...args: unknown[]) => unknown>(name: string, arrow: Arrow): Arrow {
    const apply = (target: Arrow, _: unknown, args: unknown[]): unknown => {
      passed = args;
      return target(...args);
    };
    return new Proxy(Object.defineProperty(arrow, "name", { value: name }), { apply });
  },

  /** A stage is written `outOf(into(site, object).method(…))`. Its step is then the running one. */
  into(site: Site, hasInput: boolean, value: unknown): unknown {
    // Past the limit it is opened all the same, so that its end is not taken for another's.
    if (!begin(site, () => (hasInput ? [written(value)] : []))) recorder.begin(site, []);
    return value;
  },

  outOf(value: unknown): unknown {
    const step = recorder.running();
    if (step?.kind !== "stage") return value;
    if (isKept(step)) finish(step, "returned", value);
    recorder.leave(step);
    return value;
  },

  /** Looking into a proxy would spring its traps. */
  opaque(proxy: object): object {
    proxies.add(proxy);
    return proxy;
  },

  revocable<Pair extends { readonly proxy: object }>(pair: Pair): Pair {
    proxies.add(pair.proxy);
    return pair;
  },
});
