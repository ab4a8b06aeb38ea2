import pty from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished, vi } from "vitest";
import { cleanEnv, LAUNCHER } from "./cli.ts";

/** Runs the real command in a real terminal, and reads the screen as a person would. */
export function openTerminal(cwd, args, env = {}, script = LAUNCHER) {
  const terminal = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  const child = pty.spawn(process.execPath, [script, ...args], {
    cwd,
    cols: 80,
    rows: 24,
    env: cleanEnv({ TERM: "xterm-256color", ...env }),
  });
  let raw = "";
  let running = true;
  child.onData((data) => {
    raw += data;
    terminal.write(data);
  });
  const exited = new Promise((resolve) =>
    child.onExit(({ exitCode }) => {
      running = false;
      terminal.write("", () => resolve(exitCode));
    }),
  );
  onTestFinished(() => {
    if (running) child.kill();
    return exited;
  });

  function screen() {
    const buffer = terminal.buffer.active;
    // After a resize, xterm keeps the cells that no longer fit, and counts them when it trims.
    return Array.from({ length: terminal.rows }, (_, row) =>
      buffer
        .getLine(buffer.viewportY + row)
        .translateToString(true, 0, terminal.cols)
        .trimEnd(),
    ).join("\n");
  }
  const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

  return {
    child,
    exited,
    screen,
    raw: () => raw,
    isRestored: () => terminal.buffer.active.type === "normal" && terminal.modes.wraparoundMode,
    sees: (pattern) => until(() => expect(screen()).toMatch(pattern)),
    async press(keys, pattern) {
      child.write(keys);
      await this.sees(pattern);
    },
    resize(columns, rows) {
      terminal.resize(columns, rows);
      child.resize(columns, rows);
    },
  };
}
