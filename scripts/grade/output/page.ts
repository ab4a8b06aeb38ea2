import { hashOf } from "../../system/hash.ts";
import { escapeMarkup } from "../../system/markup.ts";
import { type Mark, NOT_HANDED_IN } from "../gradebook.ts";

/** Colour is never the only sign: each outcome has a symbol too. */
export const OUTCOMES = {
  passed: { symbol: "✓", label: "passed" },
  partial: { symbol: "◐", label: "partial credit" },
  failed: { symbol: "✗", label: "failed" },
  todo: { symbol: "·", label: "not started or not handed in" },
} as const;

export type Outcome = keyof typeof OUTCOMES;

export function outcomeOf({ status, score, problems }: Mark): Outcome {
  // `hand-in` leaves out what was not started.
  if (problems[0]?.message === NOT_HANDED_IN) return "todo";
  return status === "failed" && score > 0 ? "partial" : status;
}

export function badge(outcome: Outcome): string {
  return `<span class="key ${outcome}" aria-hidden="true">${OUTCOMES[outcome].symbol}</span>`;
}

export const FEEDBACK_NAME: RegExp = /-[0-9a-f]{8}\.html$/;

/** Legal on every system, and distinct even for names that differ only in case or punctuation. */
export function safeName(student: string): string {
  const words = student.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["student"];
  return `${[...words.join("-")].slice(0, 40).join("")}-${Buffer.from(hashOf(student), "base64url").toString("hex", 0, 4)}`;
}

export function feedbackName(student: string): string {
  return `${safeName(student)}.html`;
}

/** A page that stands alone, so that it can be sent to a student as one file. It runs no script. */
export function page(
  title: string,
  css: string,
  width: "narrow" | "wide",
  body: readonly string[],
): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style>${css}</style>
</head>
<body>
<main class="${width}">
<h1>${escapeMarkup(title)}</h1>
${body.join("\n")}
</main>
</body>
</html>
`;
}
