import { emitKeypressEvents, type Key } from "node:readline";
import { colorsFor } from "../../report/style.ts";
import type { OpenDisplay } from "./display.ts";
import type { Viewport } from "./keys.ts";
import type { Model } from "./model.ts";
import { screenOf } from "./screen.ts";

const CSI: string = "\u001b[";
/** The alternate screen, with no cursor and no wrapping. */
const ENTER: string = `${CSI}?1049h${CSI}?25l${CSI}?7l`;
const LEAVE: string = `${CSI}?7h${CSI}?25h${CSI}?1049l`;

function keyName(text: string | undefined, { name = "" }: Key): string {
  if (text !== undefined && /^\P{Cc}$/u.test(text)) return text;
  return name === "enter" ? "return" : name;
}

export const terminalDisplay: OpenDisplay = (onKey) => {
  const { stdin, stdout } = process;
  const colors = colorsFor();
  let model: Model | undefined;
  let viewport: Viewport = { top: 0, maxTop: 0, height: 0 };
  let active = false;

  function draw(): void {
    if (!active || !model) return;
    const screen = screenOf(
      model,
      { columns: stdout.columns || 80, rows: stdout.rows || 24 },
      colors,
    );
    viewport = screen.viewport;
    // One write that overwrites in place, so nothing flickers.
    stdout.write(`${CSI}H${screen.lines.map((line) => `${CSI}2K${line}`).join("\r\n")}`);
  }

  function enter(): void {
    active = true;
    stdin.setRawMode(true).resume();
    stdout.write(`${ENTER}Checking…`);
    draw();
  }

  function leave(): void {
    if (!active) return;
    active = false;
    stdout.write(LEAVE);
    stdin.setRawMode(false).pause();
  }

  function onKeypress(text: string | undefined, key: Key): void {
    if (!key.ctrl) onKey(keyName(text, key), viewport);
    else if (key.name === "c" || key.name === "d") process.emit("SIGINT");
    else if (key.name === "l") draw();
    else if (key.name === "z" && process.platform !== "win32") {
      leave();
      // The whole job stops here, npm included, and carries on at `fg`.
      process.kill(0, "SIGTSTP");
      enter();
    }
  }

  emitKeypressEvents(stdin);
  // A terminal that has been closed cannot be restored, and a hang-up signal follows.
  for (const stream of [stdin, stdout]) stream.on("error", () => {});
  stdin.on("keypress", onKeypress);
  stdout.on("resize", draw);
  process.on("exit", leave).on("uncaughtExceptionMonitor", leave);
  enter();

  return {
    hasKeys: true,
    show(next) {
      model = next;
      draw();
    },
    async lend(borrow) {
      leave();
      await borrow().finally(enter);
    },
    close: leave,
  };
};
