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
