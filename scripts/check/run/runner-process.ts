import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import type { Duplex } from "node:stream";
import {
  CHANNEL,
  type ChildMessage,
  type ImportReply,
  type RunRequest,
} from "../../harness/protocol.ts";
import { KB, MB, MEMORY_LIMIT_MB } from "../../limits.ts";
import { afterAwake } from "../../system/deadline.ts";
import { UserError } from "../../system/errors.ts";
import { residentBytes } from "../../system/memory.ts";
import { OWN_GROUP, tether } from "../../system/processes.ts";
import { toolPath } from "../../system/tool.ts";
import { EMPTY_LOG, type Interruption, type RunLog, record } from "../../verdict/run-log.ts";
import { readMessages } from "./channel.ts";

/** Node's permission model and none of the environment, for code that is not the user's own. */
export interface Confinement {
  readonly readable: readonly string[];
  /** The working and temporary directory, and the only place that can be written. */
  readonly scratch: string;
}

export interface Job {
  readonly plan: Omit<RunRequest, "secret">;
  readonly timeoutSeconds: number;
  readonly fetchModule: (specifier: string, importer: string) => Promise<ImportReply>;
  readonly signal?: AbortSignal;
}

export interface RunnerProcess {
  readonly run: (job: Job) => Promise<RunLog>;
  /** False once it has been killed, or an answer has left something behind in it. */
  readonly isUsable: () => boolean;
  readonly kill: () => void;
}

/** Node and the harness take this much before the answer has any. */
const OVERHEAD_MB: number = 90;
const MEMORY_CEILING: number = (MEMORY_LIMIT_MB + OVERHEAD_MB) * MB;
const MEMORY_POLL_MS: number = process.platform === "win32" ? 500 : 100;
const NO_SQLITE: string = "--no-experimental-sqlite";

function permissionFlags({ readable, scratch }: Confinement, script: string): readonly string[] {
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  return [
    stable ? "--permission" : "--experimental-permission",
    ...[script, toolPath("dist", "answer-libraries.cjs"), scratch, ...readable].map(
      (allowed) => `--allow-fs-read=${allowed}`,
    ),
    `--allow-fs-write=${scratch}`,
    // It opens files by itself, so the permission model does not see it.
    ...(process.allowedNodeEnvironmentFlags.has(NO_SQLITE) ? [NO_SQLITE] : []),
  ];
}

/** Node's own settings would slow each start, or load other code into it. */
function inheritedEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
  );
}

export function startRunner(root: string, confinement?: Confinement): RunnerProcess {
  const script = toolPath("dist", "child.cjs");
  const flags = [
    "--experimental-vm-modules",
    "--no-warnings",
    // Half the default, so that a long `watch` grows less.
    "--max-semi-space-size=8",
    `--max-old-space-size=${MEMORY_LIMIT_MB + OVERHEAD_MB}`,
  ];
  const child = spawn(
    process.execPath,
    [...flags, ...(confinement ? permissionFlags(confinement, script) : []), script],
    {
      cwd: confinement?.scratch ?? root,
      env: confinement
        ? { TMPDIR: confinement.scratch, TEMP: confinement.scratch }
        : { ...inheritedEnvironment(), NO_COLOR: "1" },
      stdio: ["ignore", "ignore", "pipe", "pipe"],
      detached: OWN_GROUP,
      windowsHide: true,
    },
  );
  const killGroup = tether(child, { group: true });
  let usable = true;
  let stderr = "";
  const kill = (): void => {
    usable = false;
    killGroup();
  };
  const channel = child.stdio[CHANNEL] as Duplex;
  const send = (message: RunRequest | ImportReply): boolean =>
    channel.write(`${JSON.stringify(message)}\n`);
  // A child that has gone is noticed when it closes.
  channel.setEncoding("utf8").on("error", () => {});

  child.stderr?.on("data", (chunk: Buffer) => {
    if (stderr.length < 16 * KB) stderr += chunk;
  });
  child.once("exit", kill);
  const ready = new Promise<void>((resolve, reject) => {
    const failed = (): void =>
      reject(new UserError(`The process that runs answers did not start.\n${stderr}`));
    channel.once("data", () => resolve());
    child.once("close", failed).on("error", failed);
  });
  // A spare may be killed before anyone has waited for it.
  ready.catch(() => {});

  async function run({ plan, timeoutSeconds, fetchModule, signal }: Job): Promise<RunLog> {
    await ready;
    signal?.throwIfAborted();
    return new Promise((resolve, reject) => {
      const secret = randomUUID();
      let [log, unread] = [EMPTY_LOG, ""];
      const detach = (): void => {
        clearInterval(deadline);
        clearInterval(memoryPoll);
        channel.off("data", onData);
        child.off("close", onClose);
        signal?.removeEventListener("abort", onAbort);
      };
      let ended = false;
      const end = (reusable: boolean, interruption?: Interruption): void => {
        if (ended) return;
        ended = true;
        detach();
        if (!reusable) kill();
        resolve(interruption ? record(log, interruption) : log);
      };
      const onAbort = (): void => {
        reject(signal?.reason);
        end(false);
      };
      const onClose = (code: number | null, signalName: string | null): void =>
        end(
          false,
          /out of memory|invalid (table |array )?(size|length)/i.test(stderr)
            ? { type: "memory" }
            : { type: "died", how: signalName ?? `exit code ${code}` },
        );
      const onMessage = (message: ChildMessage): void => {
        switch (message.type) {
          case "import":
            fetchModule(message.specifier, message.importer).then(send);
            break;
          case "done":
            if (message.peakBytes > MEMORY_CEILING) end(false, { type: "memory" });
            else end(message.reusable);
            break;
          case "stuck":
          case "exited":
            end(false, message);
            break;
          default:
            log = record(log, message);
        }
      };
      const onData = (text: string): void => {
        const { messages, rest, isForged } = readMessages(unread + text, secret);
        unread = rest;
        for (const message of messages) if (!ended) onMessage(message);
        if (isForged) end(false, { type: "forged" });
      };
      const deadline = afterAwake(timeoutSeconds, () =>
        end(false, { type: "timeout", seconds: timeoutSeconds }),
      );
      // The heap limit does not count buffers.
      const memoryPoll = setInterval(async () => {
        if ((await residentBytes(child.pid ?? 0)) > MEMORY_CEILING) end(false, { type: "memory" });
      }, MEMORY_POLL_MS);
      channel.on("data", onData);
      child.on("close", onClose);
      signal?.addEventListener("abort", onAbort);
      send({ ...plan, secret });
    });
  }

  return { run, isUsable: () => usable, kill };
}
