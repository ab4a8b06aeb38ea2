import { bar, colorsFor } from "./style.ts";

const QUIET_MS: number = 150;

/** Runs some work with a progress bar on standard error, if that is a terminal and the work is slow. */
export async function withProgress<T>(
  label: string,
  work: (onProgress: (done: number, total: number) => void) => Promise<T>,
  { logWhenPiped = false }: { readonly logWhenPiped?: boolean } = {},
): Promise<T> {
  const stream = process.stderr;
  const colors = colorsFor(stream);
  const visible = stream.isTTY && process.stdout.isTTY && process.env.TERM !== "dumb";
  const start = performance.now();
  let width = 0;
  try {
    return await work((done, total) => {
      const tenth = (count: number): number => Math.floor((10 * count) / total);
      if (!visible && logWhenPiped && tenth(done) > tenth(done - 1))
        stream.write(`${label} ${done} of ${total}\n`);
      if (!visible || performance.now() - start < QUIET_MS) return;
      const line = `  ${bar(done, total, colors)}  ${label} ${done} of ${total}`;
      width = Math.min(line.length, (stream.columns || 80) - 1);
      stream.write(`\r${line}`);
    });
  } finally {
    // Spaces rather than an escape code, for the sake of NO_COLOR.
    if (width > 0) stream.write(`\r${" ".repeat(width)}\r`);
  }
}
