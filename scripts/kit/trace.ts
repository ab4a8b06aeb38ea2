import { show } from "./show.ts";

function report(stage: string, what: string): void {
  console.log(`${stage}: ${what}`);
}

/**
 * Wraps the steps of a pipeline so that each prints a line as it runs.
 * The book draws those lines as a diagram. Names must not contain a colon.
 */
export const trace = {
  filter:
    <T>(name: string, keep: (item: T) => boolean) =>
    (item: T): boolean => {
      const kept = keep(item);
      report(`filter ${name}`, `${show(item)} → ${kept ? "keep" : "drop"}`);
      return kept;
    },

  map:
    <T, U>(name: string, change: (item: T) => U) =>
    (item: T): U => {
      const result = change(item);
      report(`map ${name}`, `${show(item)} → ${show(result)}`);
      return result;
    },

  reduce:
    <Total, T>(name: string, combine: (total: Total, item: T) => Total) =>
    (total: Total, item: T): Total => {
      const result = combine(total, item);
      report(`reduce ${name}`, `${show(total)}, ${show(item)} → ${show(result)}`);
      return result;
    },

  /** Any other event, such as a source that yields or a job that starts. Returns its value. */
  step: <T>(name: string, value: T): T => {
    report(`step ${name}`, show(value));
    return value;
  },
} as const;
