import { KB, MB } from "../../limits.ts";
import { optimiseLater } from "../../system/tuning.ts";
import { sendTrace } from "../calls/tracing.ts";
import { createOutputMeter } from "../output.ts";
import type { ChildMessage, ImportReply, RunRequest } from "../protocol.ts";
import { runTests } from "../run-tests.ts";
import { captureOutput } from "./capture.ts";
import { receive, sender, sendLine } from "./channel.ts";
import { watchLeftovers } from "./leftovers.ts";
import { createLoader } from "./loader.ts";
import { restrainProcess } from "./restrain.ts";

const RETIRE_AT_BYTES: number = 200 * MB;

const strayErrors: unknown[] = [];
let send: (message: ChildMessage) => void = () => {};

function fetchModule(specifier: string, importer: string): ImportReply {
  send({ type: "import", specifier, importer });
  return receive();
}

async function run({ secret, replies, ...plan }: RunRequest): Promise<void> {
  send = sender(secret);
  meter.reset();
  await runTests(plan, {
    importFile: createLoader({ fetchModule, onShared: leftovers.noteImport }, replies),
    send,
    takeStrayErrors: () => strayErrors.splice(0),
  });
  const peakBytes = process.resourceUsage().maxRSS * KB;
  send({ type: "done", reusable: peakBytes < RETIRE_AT_BYTES && leftovers.isClean(), peakBytes });
}

async function serve(): Promise<never> {
  sendLine("ready");
  while (true) await run(receive());
}

optimiseLater();
const meter = createOutputMeter((event) => send(event));
captureOutput(meter);
Error.stackTraceLimit = 30;
restrainProcess(({ stack = "" }) => send({ type: "exited", stack }));
process.on("uncaughtException", (error) => strayErrors.push(error));
process.on("unhandledRejection", (reason) => strayErrors.push(reason));
// Nothing holds the event loop open, so if it empties, a promise can never settle.
process.once("beforeExit", () => {
  sendTrace();
  send({ type: "stuck" });
});

const leftovers = watchLeftovers();
serve().catch(() => process.kill(process.pid, "SIGKILL"));
