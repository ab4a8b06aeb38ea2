import { type ChildProcess, execFile, spawn } from "node:child_process";
import fs from "node:fs";
import { promisify } from "node:util";
import type { IPty } from "@lydell/node-pty";
import { residentBytes } from "../scripts/system/memory.ts";

export interface Command {
  readonly cwd: string;
  readonly args: readonly string[];
}

export interface Measurement {
  readonly ms: number;
  /** Of the whole tree of processes. */
  readonly peakBytes: number;
}

const SAMPLE_MS: number = 100;

/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter a ratio. */
export const ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_|npm_|CI$|FORCE_COLOR)/.test(name)),
  ),
  NO_COLOR: "1",
};

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

async function childrenOf(pid: number): Promise<readonly number[]> {
  const list = async (): Promise<string> =>
    process.platform === "linux"
      ? fs
          .readdirSync(`/proc/${pid}/task`)
          .map((task) => fs.readFileSync(`/proc/${pid}/task/${task}/children`, "utf8"))
          .join(" ")
      : (await promisify(execFile)("pgrep", ["-P", String(pid)])).stdout;
  // A process may end while it is being looked at. Windows has no pgrep, and counts only the parent.
  return (await list().catch(() => "")).match(/\d+/g)?.map(Number) ?? [];
}

/** The resident memory of a process and all that it has started. */
export async function treeBytes(pid: number): Promise<number> {
  const parts = await Promise.all([residentBytes(pid), ...(await childrenOf(pid)).map(treeBytes)]);
  return parts.reduce((sum, part) => sum + part, 0);
}

/** Waits for the end, since a watcher writes its cache on the way out. */
export function quit(terminal: IPty): Promise<unknown> {
  return new Promise((resolve) => {
    terminal.onExit(resolve);
    terminal.kill();
  });
}

function startNode({ cwd, args }: Command): ChildProcess {
  return spawn(process.execPath, args, { cwd, env: ENV, stdio: ["pipe", "pipe", "pipe"] });
}

async function runOne(command: Command): Promise<Measurement> {
  const start = performance.now();
  const child = startNode(command);
  let [peakBytes, output] = [0, ""];
  const sample = async (): Promise<void> => {
    const bytes = await treeBytes(child.pid ?? 0);
    peakBytes = Math.max(peakBytes, bytes);
  };
  const sampling = setInterval(sample, SAMPLE_MS);
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on("data", (chunk) => {
      output = (output + chunk).slice(-2000);
    });
  }
  const code = await new Promise((resolve) => child.on("close", resolve));
  clearInterval(sampling);
  if (code !== 0) throw new Error(`${command.args.join(" ")} failed:\n${output}`);
  return { ms: performance.now() - start, peakBytes };
}

/** Runs commands one after another, as one piece of work. */
export async function measure(...commands: readonly Command[]): Promise<Measurement> {
  const parts: Measurement[] = [];
  for (const command of commands) parts.push(await runOne(command));
  return {
    ms: parts.reduce((sum, { ms }) => sum + ms, 0),
    peakBytes: Math.max(...parts.map(({ peakBytes }) => peakBytes)),
  };
}

/** Runs the rivals in turn, round after round, so that a busy moment falls on all of them alike. */
export async function sideBySide<Name extends string>(
  rounds: number,
  rivals: Readonly<Record<Name, () => Promise<Measurement>>>,
): Promise<Record<Name, Measurement>> {
  const entries = Object.entries<() => Promise<Measurement>>(rivals).map(([name, run]) => ({
    name,
    run,
    results: [] as Measurement[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, results } of entries) results.push(await run());
  }
  const medians = entries.map(({ name, results }) => [
    name,
    {
      ms: median(results.map(({ ms }) => ms)),
      peakBytes: Math.max(...results.map(({ peakBytes }) => peakBytes)),
    },
  ]);
  return Object.fromEntries(medians);
}
