import { all, element } from "../dom.ts";
import { standingOf } from "../saving/answers.ts";

function marked(sign: string, meaning: string): readonly (Node | string)[] {
  return [sign, element("span", { class: "unseen" }, ` ${meaning}`)];
}

/** Ticks the exercises that have passed, and counts them for each chapter. */
export function showProgress(): void {
  for (const mark of all("[data-exercises]")) {
    const standings = (mark.dataset.exercises?.split(" ") ?? []).map((each) => {
      const [id = "", stamp = ""] = each.split(":");
      return standingOf(id, stamp);
    });
    const passed = standings.filter((each) => each === "passed").length;
    const count = passed === standings.length ? "✓" : `${passed}/${standings.length}`;
    const isStale = standings.includes("stale");
    mark.title = isStale ? "The check has changed. Open the exercise to have it judged again." : "";
    mark.replaceChildren(
      ...(passed === 0 ? [] : marked(count, "passed")),
      ...(isStale ? marked(" ↻", "to be judged again") : []),
    );
  }
}
