import { settle } from "../../kit/promises.ts";
import { KB } from "../../limits.ts";
import { createOutputMeter } from "../output.ts";
import type { ChildMessage, ImportReply, ParentMessage, RunRequest } from "../protocol.ts";
import { runTests } from "../run-tests.ts";
import { captureOutput } from "./capture.ts";
import { watchLeftovers } from "./leftovers.ts";
import { createLoader } from "./loader.ts";

const channel = process.channel;
const post = process.send?.bind(process);
const strayErrors: unknown[] = [];
const awaitedModules = new Map<number, (reply: ImportReply) => void>();
let nextImportId: number = 0;
let running: boolean = false;

function send(message: ChildMessage): Promise<void> {
  return new Promise((resolve) => post?.(message, () => resolve()));
}

/** With the channel let go, an event loop that empties means a promise that can never settle. */
function holdChannelIfNeeded(): void {
  if (running && awaitedModules.size === 0) channel?.unref();
  else channel?.ref();
}

function fetchModule(specifier: string, importer: string): Promise<ImportReply> {
  return new Promise((resolve) => {
    const id = nextImportId++;
    awaitedModules.set(id, resolve);
    holdChannelIfNeeded();
    send({ type: "import", id, specifier, importer });
  });
}

/** An import that nobody awaited may yet fail, and that must fall on the test that began it. */
async function takeStrayErrors(): Promise<readonly unknown[]> {
  while (awaitedModules.size > 0) {
    await settle();
    if (awaitedModules.size === 0) await settle();
  }
  return strayErrors.splice(0);
}

async function run({ tests, seed }: RunRequest): Promise<void> {
  running = true;
  holdChannelIfNeeded();
  meter.reset();
  await runTests(tests, seed, {
    importFile: createLoader({ fetchModule, onShared: leftovers.noteImport }),
    send,
    takeStrayErrors,
  });
  running = false;
  holdChannelIfNeeded();
  const reusable = awaitedModules.size === 0 && leftovers.isClean();
  await send({ type: "done", reusable, peakBytes: process.resourceUsage().maxRSS * KB });
}

const meter = createOutputMeter(send);
captureOutput(meter);
Error.stackTraceLimit = 30;
process.send = undefined;
process.exit = () => {
  const error = new Error("process.exit() was called");
  send({ type: "exited", stack: error.stack ?? "" });
  throw error;
};
process.on("uncaughtException", (error) => strayErrors.push(error));
process.on("unhandledRejection", (reason) => strayErrors.push(reason));
process.once("beforeExit", () => running && send({ type: "stuck" }));
process.on("message", (message: ParentMessage) => {
  if (message.type === "run") {
    run(message).catch(() => process.kill(process.pid, "SIGKILL"));
    return;
  }
  awaitedModules.get(message.id)?.(message.reply);
  awaitedModules.delete(message.id);
  holdChannelIfNeeded();
});

const leftovers = watchLeftovers();
send({ type: "ready" });
