import { inert, print } from "../../report/style.ts";
import { placeText } from "../../report/verdict-text.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import type { OpenDisplay } from "./display.ts";

function verdictLine(verdict: Verdict): string {
  const [problem] = verdict.problems;
  const why =
    problem && verdict.status === "failed"
      ? `  ${inert(problem.message).replaceAll("\n", " ")}`
      : "";
  return `${verdict.id} ${verdict.status}  ${placeText(problem ?? verdict)}${why}`;
}

/** One line for each verdict. `r` and `q` may still arrive through a pipe. */
export const plainDisplay: OpenDisplay = (onKey) => {
  let last: { verdict?: Verdict; notice?: string } = {};
  // A job in the background would be stopped for reading from its terminal.
  const input = process.stdin.isTTY ? undefined : process.stdin;
  input
    ?.on("error", () => {})
    .on("data", (text) => {
      for (const [key] of String(text).matchAll(/^[rq](?=\r?$)/gm))
        onKey(key, { top: 0, maxTop: 0, height: 0 });
    });
  return {
    hasKeys: false,
    show({ verdict, notice }) {
      if (verdict && verdict !== last.verdict) print([verdictLine(verdict)]);
      if (notice && notice !== last.notice) console.error(notice);
      last = { verdict, notice };
    },
    lend: (borrow) => borrow(),
    close: () => void input?.destroy(),
  };
};
