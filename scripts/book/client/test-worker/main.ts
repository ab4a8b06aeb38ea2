import { sendTrace } from "../../../harness/calls/tracing.ts";
import { describeFailure } from "../../../harness/failure.ts";
import { createOutputMeter } from "../../../harness/output.ts";
import { runTests } from "../../../harness/run-tests.ts";
import { DEFAULT_SEED } from "../../../limits.ts";
import { captureConsole } from "./console.ts";
import { createLoader } from "./loader.ts";
import type { Job, WorkerMessage } from "./protocol.ts";
import { trackTimers } from "./timers.ts";

/** Long enough for what no timer stands behind, such as reading a Blob. */
const STUCK_MS: number = 500;
const ENDED_MS: number = 20;

/** A port that only this file holds, since an answer can call `postMessage` too. */
let send: (message: WorkerMessage) => void = () => {};
const quietFor = trackTimers();

function onStrayError(take: (error: unknown) => void): void {
  const handle = (event: Event, error: unknown): void => {
    event.preventDefault();
    take(error);
  };
  self.addEventListener("error", (event) => handle(event, event.error));
  self.addEventListener("unhandledrejection", (event) => handle(event, event.reason));
}

/** A browser reports rejections late, but in order. Once ours has arrived, so have the answer's. */
class Marker {
  constructor(readonly arrived: () => void) {}
}

async function runTestFile({ entry, modules, recordUpTo, trace }: Job): Promise<void> {
  const strayErrors: unknown[] = [];
  onStrayError((error) => (error instanceof Marker ? error.arrived() : strayErrors.push(error)));
  await runTests(
    { tests: [entry], seed: DEFAULT_SEED, recordUpTo, trace },
    {
      importFile: createLoader(modules),
      send,
      async takeStrayErrors() {
        await new Promise<void>((arrived) => void Promise.reject(new Marker(arrived)));
        return strayErrors.splice(0);
      },
    },
  );
}

/** As in Node, an example ends with its last timer, or at its first uncaught error. */
function runExample({ entry, modules }: Job): Promise<void> {
  return new Promise((resolve, reject) => {
    onStrayError(reject);
    createLoader(modules)(entry)
      .then(() => quietFor(ENDED_MS))
      .then(resolve, reject);
  });
}

captureConsole(createOutputMeter((event) => send(event)));
Error.stackTraceLimit = 30;
self.addEventListener(
  "message",
  async ({ data: job, ports: [port] }: MessageEvent<Job>) => {
    if (port) send = port.postMessage.bind(port);
    send({ type: "ready" });
    quietFor(STUCK_MS).then(() => {
      sendTrace();
      send({ type: "stuck" });
    });
    try {
      await (job.kind === "tests" ? runTestFile(job) : runExample(job));
    } catch (error) {
      send({ type: "broken", failure: describeFailure(error) });
    }
    send({ type: "done" });
  },
  { once: true },
);
