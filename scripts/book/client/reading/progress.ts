import { all, element } from "../dom.ts";
import { savedAnswer } from "../saving/storage.ts";

/** Ticks the exercises that have passed, and counts them for each chapter. */
export function showProgress(): void {
  for (const mark of all("[data-exercises]")) {
    const ids = mark.dataset.exercises?.split(" ") ?? [];
    const passed = ids.filter((id) => savedAnswer(id)?.passed).length;
    const count = passed === ids.length ? "✓" : `${passed}/${ids.length}`;
    mark.replaceChildren(
      ...(passed === 0 ? [] : [count, element("span", { class: "unseen" }, " passed")]),
    );
  }
}
