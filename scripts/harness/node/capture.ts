import { Console } from "node:console";
import { Writable } from "node:stream";
import type { OutputMeter } from "../output.ts";

/** Sends the console and both standard streams to the meter. */
export function captureOutput(meter: OutputMeter): void {
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      meter.write(chunk.toString());
      done();
    },
  });
  for (const name of ["stdout", "stderr"]) Object.defineProperty(process, name, { value: stream });

  const captured = new Console({ stdout: stream, colorMode: false, ignoreErrors: false });
  for (const [name, method] of Object.entries(captured)) {
    // Formatting is the slow part of printing, so it is skipped once nothing more is kept.
    Reflect.set(console, name, (...values: unknown[]) => {
      if (!meter.isFull()) method(...values);
    });
  }
}
