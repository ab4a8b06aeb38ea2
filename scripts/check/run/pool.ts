import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import type { RunLog } from "../../verdict/run-log.ts";
import { type Confinement, type Job, type RunnerProcess, startRunner } from "./runner-process.ts";

export interface Pool {
  readonly run: (job: Job) => Promise<RunLog>;
  /** Starts processes ahead of need, until this many are waiting. */
  readonly warm: (count: number) => void;
  readonly close: () => void;
}

/** Beyond this, starting another process costs more than its share of a course. */
export const MAX_PROCESSES: number = Math.min(availableParallelism(), 8);

export function createPool(
  root: string,
  confinement?: Confinement,
  size: number = MAX_PROCESSES,
): Pool {
  const limit = pLimit(size);
  const busy = new Set<RunnerProcess>();
  let idle: RunnerProcess[] = [];
  let closed = false;

  function warm(count: number): void {
    idle = idle.filter((runner) => runner.isUsable());
    while (!closed && idle.length < Math.min(count, size))
      idle.push(startRunner(root, confinement));
  }

  async function run(job: Job): Promise<RunLog> {
    job.signal?.throwIfAborted();
    warm(1);
    // The one used last has the warmest code.
    const runner = idle.shift();
    if (!runner) throw new Error("The pool is closed");
    busy.add(runner);
    try {
      return await runner.run(job);
    } finally {
      busy.delete(runner);
      idle.unshift(runner);
    }
  }

  return {
    run: (job) => limit(run, job),
    warm,
    close() {
      closed = true;
      for (const runner of [...idle, ...busy]) runner.kill();
    },
  };
}
