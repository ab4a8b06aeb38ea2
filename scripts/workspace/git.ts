import { spawnSync } from "node:child_process";
import { errorCode, UserError } from "../system/errors.ts";

export interface Git {
  /** What the command printed. A failure throws, with git's own words. */
  readonly run: (...args: readonly string[]) => string;
  /** The same, or undefined where a failure is an answer. */
  readonly ask: (...args: readonly string[]) => string | undefined;
}

export function gitIn(root: string, env: NodeJS.ProcessEnv = {}): Git {
  function start(args: readonly string[]): { ok: boolean; output: string; errors: string } {
    const { status, stdout, stderr, error } = spawnSync("git", args, {
      cwd: root,
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (errorCode(error) === "ENOENT")
      throw new UserError("Updating a clone needs git, which was not found. Install it first.");
    if (error) throw error;
    return { ok: status === 0, output: stdout.trim(), errors: stderr.trim() };
  }
  return {
    run(...args) {
      const { ok, output, errors } = start(args);
      if (ok) return output;
      throw new UserError(
        `"git ${args[0]}" failed:\n${errors}\nYour answers are safe. Mend that, then update again.`,
      );
    },
    ask(...args) {
      const { ok, output } = start(args);
      return ok ? output : undefined;
    },
  };
}
