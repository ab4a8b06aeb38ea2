import { resultOf, type Step } from "../../kit/recorder.ts";
import { clip } from "../../system/text.ts";
import type { Calls, Recording } from "../protocol.ts";

/** One call from a test. A promise fills in its outcome later. */
export interface Call {
  /** The function or object that was used, and the test's name for it there. */
  readonly target: object;
  readonly name: string;
  /** Writes the call around that name, with the arguments as they were then. */
  readonly text: (name: string) => string;
  readonly assignedTo?: string;
  outcome: string;
  /** Its value in full, for a trace. */
  result?: string;
  /** The export that it goes back to, or nothing when the test changes a value of its own. */
  readonly origin: string;
  readonly member?: string;
  /** How many assertions had passed before it. */
  readonly passes: number;
  /** The objects with a state that it used or made. */
  readonly things: object[];
  readonly args: readonly object[];
}

export const STILL_PENDING: string = " is still pending";
const SHOWN_FIRST: number = 2;
const SHOWN_LAST: number = 7;
const OUTCOME_LIMIT: number = 160;

/** The calls since the last assertion that passed, and the earlier ones on the same objects. */
function relevant(calls: readonly Call[], latest: number): readonly Call[] {
  const kept = new Set<Call>();
  const things = new Set<object>();
  for (let known = -1; known < kept.size; ) {
    known = kept.size;
    for (const call of calls.toReversed()) {
      const touches = [...call.things, ...call.args].some((thing) => things.has(thing));
      if (call.passes < latest && !touches) continue;
      kept.add(call);
      for (const thing of call.things) things.add(thing);
    }
  }
  return calls.filter((call) => kept.has(call));
}

/** `known` gives the name that an object was first assigned to, for where one name serves several. */
export function callsThatLedHere(
  all: readonly Call[],
  isCut: boolean,
  known: (target: object) => string | undefined,
): Calls | undefined {
  const last = all.findLast(({ origin }) => origin !== "");
  if (!last) return undefined;
  const calls = isCut ? all.slice(0, SHOWN_FIRST) : relevant(all, last.passes);
  const lineOf = ({ target, name, text, assignedTo, outcome }: Call): string => {
    const isShared = calls.some((other) => other.name === name && other.target !== target);
    const written = text((isShared && known(target)) || name);
    return `${assignedTo ? `${assignedTo} = ` : ""}${written}${clip(outcome, OUTCOME_LIMIT)}`;
  };
  if (isCut) return { lines: [...calls.map(lineOf), "… many more calls"], origin: last.origin };
  const hidden = calls.length - SHOWN_FIRST - SHOWN_LAST;
  const members = new Set(calls.flatMap(({ origin, member }) => (origin && member) || []));
  return {
    lines:
      hidden > 1
        ? [
            ...calls.slice(0, SHOWN_FIRST).map(lineOf),
            `… ${hidden} more calls`,
            ...calls.slice(-SHOWN_LAST).map(lineOf),
          ]
        : calls.map(lineOf),
    only: calls.length === 1 && last.outcome !== STILL_PENDING ? last.text(last.name) : undefined,
    origin: last.origin,
    // Where several methods were called, any of them may be at fault.
    member: members.size === 1 ? last.member : undefined,
  };
}

/** What a trace is of. A test may pass the answer to a helper, and then only its steps can say. */
export function latestCall(
  all: readonly Call[],
  steps: readonly Step[],
): Pick<Recording, "call" | "result"> {
  const [last, first] = [all.at(-1), steps[0]];
  if (!last) {
    const call = first ? `${first.name}(${first.args.join(", ")})` : "";
    return { call, result: first ? resultOf(first) : "unfinished" };
  }
  const lines = all
    .filter(({ passes }) => passes === last.passes)
    .map(({ assignedTo, text, name }) => `${assignedTo ? `${assignedTo} = ` : ""}${text(name)}`);
  const shown = lines.length > SHOWN_LAST ? [...lines.slice(0, SHOWN_LAST), "…"] : lines;
  return { call: shown.join("\n"), result: last.result ?? "unfinished" };
}
