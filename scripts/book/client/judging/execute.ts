import { DEFAULT_TIMEOUT_SECONDS } from "../../../limits.ts";
import { EMPTY_LOG, type Interruption, type RunLog, record } from "../../../verdict/run-log.ts";
import type { Job, WorkerMessage } from "../test-worker/protocol.ts";

/** The bundled worker, put here by the build. */
declare const WORKER_SOURCE: string;

const WORKER_URL: string = URL.createObjectURL(
  new Blob([WORKER_SOURCE], { type: "text/javascript" }),
);

export interface Options {
  readonly seconds?: number;
  readonly onPrint?: (log: RunLog) => void;
}

/** Started after each run, so that the next need not wait for the harness to load. */
let spare: Worker | undefined;

/** Runs a job in a worker of its own, which is ended afterwards however the job went. */
export function execute(
  job: Job,
  signal: AbortSignal,
  { seconds = DEFAULT_TIMEOUT_SECONDS, onPrint }: Options,
): Promise<RunLog> {
  return new Promise((resolve) => {
    const worker = spare ?? new Worker(WORKER_URL);
    spare = undefined;
    const { port1: results, port2 } = new MessageChannel();
    let log = EMPTY_LOG;
    let deadline: number | undefined;
    let frame: number | undefined;

    function end(interruption?: Interruption): void {
      results.onmessage = null;
      results.close();
      worker.terminate();
      spare ??= new Worker(WORKER_URL);
      clearTimeout(deadline);
      cancelAnimationFrame(frame ?? 0);
      resolve(interruption ? record(log, interruption) : log);
    }

    function draw(): void {
      frame = undefined;
      onPrint?.(log);
    }

    results.onmessage = ({ data: message }: MessageEvent<WorkerMessage>) => {
      if (message.type === "ready") {
        deadline ??= window.setTimeout(() => end({ type: "timeout", seconds }), seconds * 1000);
      } else if (message.type === "done") end();
      else if (message.type === "stuck") end(message);
      else log = record(log, message);
      if (message.type === "printed") frame ??= requestAnimationFrame(draw);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      end({ type: "died", how: event.message ?? "the browser could not start a worker" });
    };
    signal.addEventListener("abort", () => end());
    if (signal.aborted) end();
    else worker.postMessage(job, [port2]);
  });
}
