import { strToU8, zipSync } from "fflate";
import type { Answer, AnswerFiles } from "../../data.ts";
import { element } from "../dom.ts";

const KEEP_URL_MS: number = 60_000;

/** Only answers written here go in, so unpacking over a course puts no starter over other work. */
export function downloadAnswers(
  files: AnswerFiles,
  saved: (id: string) => Answer | undefined,
): void {
  const entries = files.flatMap(([id, file]) => {
    const answer = saved(id);
    return answer ? [[file, strToU8(answer.code)] as const] : [];
  });
  if (entries.length === 0) throw new Error("You have not written an answer in this browser yet.");
  const zip = new Uint8Array(zipSync(Object.fromEntries(entries)));
  const href = URL.createObjectURL(new Blob([zip], { type: "application/zip" }));
  element("a", { href, download: "answers.zip" }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
