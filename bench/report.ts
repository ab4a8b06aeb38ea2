import { MB } from "../scripts/limits.ts";
import type { Measurement } from "./measure.ts";

export type Target = { readonly atLeast: number } | { readonly atMost: number };

export function figure(name: string, { ms, peakBytes }: Measurement): void {
  const time = ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`;
  const memory = peakBytes > 0 ? `${Math.round(peakBytes / MB)} MB` : "";
  console.log(`  ${name.padEnd(56)}${time.padStart(10)}${memory.padStart(10)}`);
}

/** Prints a result beside its target. A miss sets the exit code. */
export function against(name: string, value: number, target: Target): void {
  const met = "atLeast" in target ? value >= target.atLeast : value <= target.atMost;
  const wanted = "atLeast" in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`;
  console.log(`  ${met ? "met   " : "MISSED"} ${name}: ${value.toFixed(2)} (${wanted})`);
  if (!met) process.exitCode = 1;
}

export function underOneGigabyte({ peakBytes }: Measurement): void {
  against("peak memory in GB", peakBytes / (1024 * MB), { atMost: 1 });
}
