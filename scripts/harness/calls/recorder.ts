import { isObject, show } from "../../kit/show.ts";
import { forgetSlips, noteInputs, slipsSoFar } from "../probes/slips.ts";
import { isTracing, restartSteps, stepsSoFar, written } from "../probes/steps.ts";
import type { CallSite, Recording, Seen } from "../protocol.ts";
import { type Call, callsThatLedHere, latestCall, STILL_PENDING } from "./story.ts";
import { isCollection, isData, propertiesOf } from "./values.ts";

// A failed test is run again with each call in its source wrapped, to note those that reach the
// answer. Only the notes are used: the verdict comes from the run that nothing watched.

export interface Use {
  readonly site: CallSite;
  readonly target: object;
  readonly args: readonly unknown[];
  /** Called before the use, so that it sees the arguments as they were. */
  readonly describe: () => Call["text"];
  readonly member?: string;
}

const KEPT_CALLS: number = 2000;
const MARK_DEPTH: number = 2;

/** The export that each of the answer's objects and functions came from. */
export let origins: WeakMap<object, string> = new WeakMap();
/** What the test has handed to the answer, and may go on to change. */
export let given: WeakSet<object> = new WeakSet();
/** The variable that each result was first put in. */
export let names: WeakMap<object, string> = new WeakMap();
let calls: Call[] = [];
let [recording, inside, passes] = [false, false, 0];

export function isRecording(): boolean {
  return recording;
}

export function setRecording(on: boolean): void {
  recording = on;
  // A built-in that one answer returned is not the next one's.
  [origins, given, names] = [new WeakMap(), new WeakSet(), new WeakMap()];
  startAfresh();
}

export function startAfresh(): void {
  [calls, passes] = [[], 0];
  if (!recording) return;
  restartSteps();
  forgetSlips();
}

export function isFull(): boolean {
  return calls.length >= KEPT_CALLS;
}

export function notePass(): void {
  passes++;
}

export function recordingSoFar(): Recording {
  const { steps, cut } = stepsSoFar();
  return { ...latestCall(calls, steps), steps, cut };
}

export function seenSoFar(): Seen {
  if (!recording) return {};
  return {
    calls: callsThatLedHere(calls, isFull(), (target) => names.get(target)),
    slips: slipsSoFar(),
    recording: isTracing() ? recordingSoFar() : undefined,
  };
}

/** Notes a result and its parts as the answer's. */
function mark(value: unknown, origin: string, depth: number = MARK_DEPTH): readonly object[] {
  if (!isObject(value) || given.has(value)) return [];
  if (!origins.has(value)) origins.set(value, origin);
  const parts = depth > 0 ? propertiesOf(value) : [];
  return [value, ...parts.flatMap((part) => mark(part.value, origin, depth - 1))];
}

function name(value: unknown, assignedTo: string): void {
  const elements = /^\[(.*)\]$/.exec(assignedTo)?.[1]?.split(",");
  if (elements && Array.isArray(value))
    for (const [index, each] of elements.entries()) name(value[index], each.trim());
  else if (isObject(value)) names.set(value, assignedTo);
}

function finish(call: Call, { assignedTo, isStatement }: CallSite, result: unknown): void {
  const settle = (verb: string, value: unknown, isQuiet: boolean): void => {
    call.outcome = isQuiet || !isData(value) ? "" : ` ${verb} ${show(value)}`;
    call.things.push(...mark(value, call.origin));
    if (isTracing()) call.result = (verb === "rejected with" ? "threw " : "") + written(value);
  };
  if (assignedTo) name(result, assignedTo);
  if (!(result instanceof Promise)) {
    settle(
      "→",
      result,
      assignedTo
        ? isObject(result)
        : isStatement && (result === undefined || isCollection(call.target)),
    );
    return;
  }
  call.outcome = STILL_PENDING;
  result.then(
    (value) => settle("resolved to", value, false),
    (reason) => settle("rejected with", reason, false),
  );
}

function begin({ site, target, args, describe, member }: Use): Call {
  // `f(1)(2)` and `f(1).g()` are one line.
  const chain = site.name === "" && calls.at(-1)?.things.includes(target) ? calls.pop() : undefined;
  const [text, objects] = [describe(), args.filter(isObject)];
  const stateful = objects.filter(
    (each) => origins.has(each) || each instanceof RegExp || !isData(each),
  );
  for (const each of objects) if (!origins.has(each)) given.add(each);
  return {
    target: chain?.target ?? target,
    name: chain?.name ?? (site.name || (names.get(target) ?? "(…)")),
    text: chain ? (start) => text(chain.text(start)) : text,
    assignedTo: site.assignedTo,
    outcome: "",
    origin: origins.get(target) ?? "",
    member,
    passes,
    things: [...(chain?.things ?? []), ...(site.exported ? [] : [target]), ...stateful],
    args: objects,
  };
}

export function record(use: Use, perform: () => unknown): unknown {
  // A call from a callback is part of the call that is under way.
  if (inside) return perform();
  // What came before an assertion that passed is not what went wrong.
  if (passes > (calls.at(-1)?.passes ?? passes)) {
    restartSteps();
    forgetSlips();
  }
  noteInputs(use.args);
  const call = begin(use);
  calls.push(call);
  inside = true;
  try {
    const result = perform();
    finish(call, use.site, result);
    return result;
  } catch (error) {
    call.outcome = ` threw ${show(error)}`;
    call.result = call.outcome.trim();
    throw error;
  } finally {
    inside = false;
  }
}
