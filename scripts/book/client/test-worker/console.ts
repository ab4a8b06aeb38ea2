import { format, inspect } from "node:util";
import type { OutputMeter } from "../../../harness/output.ts";

/** Sends the console to the meter, worded as Node would word it. */
export function captureConsole(meter: OutputMeter): void {
  let indent = "";
  const log = (...values: unknown[]): void => {
    if (!meter.isFull()) meter.write(`${format(...values).replace(/^/gm, indent)}\n`);
  };
  Object.assign(console, {
    ...Object.fromEntries(
      ["log", "info", "debug", "warn", "error", "table", "trace"].map((name) => [name, log]),
    ),
    dir: (value: unknown, options?: object) => log(inspect(value, options ?? {})),
    assert: (holds: unknown, ...values: unknown[]) => {
      if (!holds)
        log(values.length === 0 ? "Assertion failed" : `Assertion failed: ${format(...values)}`);
    },
    group(...values: unknown[]): void {
      if (values.length > 0) log(...values);
      indent += "  ";
    },
    groupEnd(): void {
      indent = indent.slice(2);
    },
  });
}
