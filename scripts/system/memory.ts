import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { KB } from "../limits.ts";

async function residentKilobytes(pid: number): Promise<string | undefined> {
  if (process.platform === "linux")
    return /VmRSS:\s*(\d+)/.exec(await readFile(`/proc/${pid}/status`, "utf8"))?.[1];
  const run = promisify(execFile);
  if (process.platform !== "win32")
    return (await run("ps", ["-o", "rss=", "-p", String(pid)])).stdout;
  const { stdout } = await run("tasklist", ["/fi", `pid eq ${pid}`, "/fo", "csv", "/nh"], {
    windowsHide: true,
  });
  return /"([^"]*)"\s*$/.exec(stdout)?.[1]?.replace(/\D/g, "");
}

/** The memory that another process holds, or 0 once it has gone. */
export async function residentBytes(pid: number): Promise<number> {
  return Number((await residentKilobytes(pid).catch(() => undefined)) ?? 0) * KB;
}
