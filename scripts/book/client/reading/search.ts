import { plural } from "../../../system/text.ts";
import type { Section } from "../../data.ts";
import { all, element } from "../dom.ts";
import { createFinder, type Hit } from "./find.ts";

const MOVES: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function hitItem({ url, page, heading, excerpt }: Hit): HTMLElement {
  const pieces = excerpt.map((piece, index) =>
    index % 2 === 1 ? element("mark", {}, piece) : piece,
  );
  const parts = [
    element("small", {}, page),
    element("strong", {}, heading),
    element("span", {}, ...pieces),
  ];
  return element("li", {}, element("a", { href: url }, ...parts));
}

export function connectSearch(
  dialog: HTMLDialogElement,
  input: HTMLInputElement,
  results: HTMLElement,
  sections: readonly Section[],
): void {
  const find = createFinder(sections);
  const status = element("p", { class: "quiet", role: "status" });
  const list = element("ol");

  function update(): void {
    const hits = find(input.value);
    list.replaceChildren(...hits.map(hitItem));
    status.textContent =
      input.value.trim() === ""
        ? "Type a word or a name from the code. ↓ and ↑ choose, Enter opens."
        : hits.length === 0
          ? "Nothing was found."
          : `Showing ${plural(hits.length, "result")}.`;
  }

  results.replaceChildren(status, list);
  input.addEventListener("input", update);
  dialog.addEventListener("keydown", (event) => {
    // While an input method is composing, these keys are its own.
    if (event.isComposing) return;
    const stops = [input, ...all("a", list)];
    const move = MOVES[event.key];
    if (move) stops.at((stops.indexOf(event.target as HTMLElement) + move) % stops.length)?.focus();
    else if (event.key === "Enter" && event.target === input) stops[1]?.click();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
  update();
}
