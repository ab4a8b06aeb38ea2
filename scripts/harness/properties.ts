import * as original from "fast-check";
import { show } from "../kit/show.ts";
import { isRecording, seenSoFar, startAfresh } from "./calls/recorder.ts";
import type { Input, Seen } from "./protocol.ts";

type Predicate = (...inputs: unknown[]) => unknown;

/** What a property threw, with the smallest input that fast-check could find for it. */
export class PropertyFailure extends Error {
  constructor(
    readonly inputs: readonly Input[],
    readonly seen: Seen | undefined,
    override readonly cause: unknown,
  ) {
    super("A property failed");
  }
}

/** What is known of a property's latest failing run, which after shrinking is the smallest. */
interface Notes {
  readonly predicate: Predicate;
  inputs?: readonly string[];
  seen?: Seen;
  hasFailed?: boolean;
  /** The answer added to its input, which fast-check would go on shrinking for ever. */
  hasGrown?: boolean;
}

const notesOn = new WeakMap<object, Notes>();
let seed: number = 0;

/** The parameters in a function's source. An object pattern names its own parts, and gets none. */
export function parameterNames(source: string): readonly string[] {
  const bare = /^(?:async\s+)?([\w$]+)\s*=>/.exec(source)?.[1];
  if (bare) return [bare];
  const names = [""];
  let depth = 0;
  for (const character of source.slice(source.indexOf("(") + 1)) {
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    if (depth < 0) break;
    names.push(character === "," && depth === 0 ? "" : names.pop() + character);
  }
  return names.map((name) => /^\s*([\w$]+|\[[\w$,\s]*\])\s*(=|$)/.exec(name)?.[1] ?? "");
}

/** fast-check skips a case for any error that looks like its own, which an answer could throw. */
function unlessForged(error: unknown): unknown {
  const { PreconditionFailure } = original;
  const isForged = !(error instanceof PreconditionFailure) && PreconditionFailure.isFailure(error);
  return isForged ? new Error("Only a test can skip a case with fc.pre.") : error;
}

function noting(notes: Notes, isAsync: boolean): Predicate {
  return (...values) => {
    if (notes.hasGrown) throw new original.PreconditionFailure(true);
    const texts = (): readonly string[] => values.map((value) => show(value));
    // The answer may change its input, so once the cost no longer matters, the text is taken first.
    const inputs = isRecording() || notes.hasFailed ? texts() : undefined;
    startAfresh();
    const note = (): void => {
      notes.hasGrown = notes.hasFailed && String(texts()).length > String(inputs).length;
      Object.assign(notes, { inputs, seen: seenSoFar(), hasFailed: true });
    };
    const returned = (result: unknown): unknown => {
      if (result !== undefined && result !== true) note();
      return result;
    };
    const threw = (error: unknown): never => {
      if (!(error instanceof original.PreconditionFailure)) note();
      throw unlessForged(error);
    };
    try {
      const result = notes.predicate(...values);
      return isAsync ? Promise.resolve(result).then(returned, threw) : returned(result);
    } catch (error) {
      return threw(error);
    }
  };
}

function propertyBy(make: (...args: never) => object, isAsync: boolean): object {
  return (...args: unknown[]): object => {
    const notes: Notes = { predicate: args.at(-1) as Predicate };
    const made: object = Reflect.apply(make, undefined, args.with(-1, noting(notes, isAsync)));
    notesOn.set(made, notes);
    return made;
  };
}

function report(run: original.RunDetails<unknown>, notes: Notes | undefined): void {
  if (!run.failed) return;
  if (!Array.isArray(run.counterexample)) throw new Error(original.defaultReportMessage(run));
  const names = notes ? parameterNames(String(notes.predicate)) : [];
  const inputs = run.counterexample.map((value, index) => ({
    name: names[index] ?? "",
    value: notes?.inputs?.[index] ?? show(value),
  }));
  throw new PropertyFailure(inputs, notes?.seen, run.errorInstance);
}

function assert(property: original.IRawProperty<unknown>, options?: original.Parameters): unknown {
  const { reporter, asyncReporter } = { ...original.readConfigureGlobal(), ...options };
  const notes = notesOn.get(property);
  if (notes) Object.assign(notes, { hasFailed: false, hasGrown: false });
  const ours = {
    reporter: (run: original.RunDetails<unknown>) => report(run, notes),
  };
  return Reflect.apply(original.assert, undefined, [
    property,
    reporter || asyncReporter ? options : { ...options, ...ours },
  ]);
}

/** Forgets what earlier tests have configured, and seeds every property from now on. */
export function seedProperties(next: number): void {
  seed = next;
  original.configureGlobal({ seed });
}

const offered: object = Object.freeze({
  ...original.default,
  assert,
  property: propertyBy(original.property, false),
  asyncProperty: propertyBy(original.asyncProperty, true),
  configureGlobal: (options: original.GlobalParameters) =>
    original.configureGlobal({ seed, ...options }),
  resetConfigureGlobal: () => seedProperties(seed),
});

/** What `import ... from "fast-check"` gives a test: seeded, and with failures that name inputs. */
export const fastCheck: object = { ...offered, default: offered };
