import { createRecorder, outcomeText } from "./recorder.ts";
import { show } from "./show.ts";

/** Runs one step, and prints it. `seen` turns its result into the value that matters. */
function printing<T>(
  [method, name]: readonly [string, string],
  args: readonly unknown[],
  run: () => T,
  seen: (result: T) => unknown = (result) => result,
): T {
  const recorder = createRecorder();
  const step = recorder.begin({ kind: "call", name, method, line: 0 }, args.map(show));
  const result = run();
  recorder.finish(step, "returned", show(seen(result)));
  console.log(`${method} ${name}: ${step.args.join(", ")} ${outcomeText(step)}`);
  return result;
}

/**
 * Wraps the steps of a pipeline so that each prints a line as it runs.
 * The book draws those lines as a diagram. Names must not contain a colon.
 */
export const trace = {
  filter:
    <T>(name: string, keep: (item: T) => boolean) =>
    (item: T): boolean =>
      printing(["filter", name], [item], () => keep(item), Boolean),

  map:
    <T, U>(name: string, change: (item: T) => U) =>
    (item: T): U =>
      printing(["map", name], [item], () => change(item)),

  reduce:
    <Total, T>(name: string, combine: (total: Total, item: T) => Total) =>
    (total: Total, item: T): Total =>
      printing(["reduce", name], [total, item], () => combine(total, item)),

  /** Any other event, such as a source that yields or a job that starts. Returns its value. */
  step: <T>(name: string, value: T): T => {
    console.log(`step ${name}: ${show(value)}`);
    return value;
  },
} as const;
