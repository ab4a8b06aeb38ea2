import v8 from "node:v8";

/**
 * A check runs much code a few times each, and on few cores the optimiser then costs more than it
 * saves. Later versions of V8 wait longer by themselves, and do not have this flag.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith("11.3.")) v8.setFlagsFromString("--interrupt-budget=1000000");
}

/** esbuild and TypeScript are Go programs, which by default collect garbage at every doubling. */
export function collectLessInCompilers(): void {
  process.env.GOGC ??= "300";
}

/**
 * For a long run, whose peak matters more than its start. V8 would let its heap grow to four times
 * what is in use. Call this before a judge is made.
 */
export function collectSooner(): void {
  v8.setFlagsFromString("--heap-growing-percent=40");
  process.env.GOGC ??= "100";
}
