import { button } from "../dom.ts";
import type { Backup } from "../saving/answers.ts";

export interface Resettable {
  readonly original: string;
  readonly current: () => string;
  readonly replace: (code: string) => void;
}

/** Reset, and with a backup, a button that swaps the code with what the last reset replaced. */
export function resetButtons(
  { original, current, replace }: Resettable,
  backup?: Backup,
): readonly HTMLElement[] {
  const swapIn = (code: string): void => {
    if (current() !== original) backup?.write(current());
    replace(code);
    showUndo();
  };
  const undo = button("Undo reset", () => swapIn(backup?.read() ?? current()));
  const showUndo = (): void => {
    undo.hidden = (backup?.read() ?? current()) === current();
  };
  showUndo();
  return [undo, button("Reset", () => swapIn(original))];
}
