import { type ChildProcess, spawn } from "node:child_process";

/** Pass as `detached`, so that a child and all that it starts can be killed as one. */
export const OWN_GROUP: boolean = process.platform !== "win32";

/**
 * Makes sure that a child dies with us, however we end: a child in an endless loop cannot notice.
 * Windows does this by itself. Elsewhere a shell waits for our end of a pipe to close.
 * Returns a function that kills the child now.
 */
export function tether(child: ChildProcess, { group }: { readonly group: boolean }): () => void {
  if (!OWN_GROUP || child.pid === undefined) return () => child.kill("SIGKILL");
  const target = group ? -child.pid : child.pid;
  const reaper = spawn("/bin/sh", ["-c", 'read -r _; kill -9 "$0"', String(target)], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  let killed = false;
  const kill = (): void => {
    if (killed) return;
    killed = true;
    reaper.kill("SIGKILL");
    try {
      process.kill(target, "SIGKILL");
    } catch {
      // It has already gone.
    }
  };
  reaper.on("error", () => {});
  child.once("exit", kill);
  return kill;
}
