import * as v from "valibot";
import type { Details, Identity } from "./person.ts";

const MONTHS: readonly string[] = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

const TEXT = v.pipe(
  v.fallback(v.optional(v.string()), undefined),
  v.transform((text) => text?.trim() || undefined),
);
const SUBMISSION = v.object({
  ":submitters": v.pipe(
    v.array(v.object({ ":name": TEXT, ":sid": TEXT, ":email": TEXT })),
    v.nonEmpty(),
  ),
});

/** The longest start that the names share, up to and including a separator. */
export function sharedStart(names: readonly string[]): string {
  const [first = ""] = names;
  const starts = [...first.matchAll(/[-_ ]/g)].map(({ index }) => first.slice(0, index + 1));
  return starts.findLast((start) => names.every((name) => name.startsWith(start))) ?? "";
}

/** An entry begins `title_username`, and both may hold underscores. The receipt tells them apart. */
export async function blackboardReceipt({
  id,
  allIds,
  own,
}: Details): Promise<readonly Identity[]> {
  const [, name, username] = /^[^:\n]*: *(.+) \((\S+)\)\s*$/m.exec(own) ?? [];
  if (username && id.endsWith(`_${username}`)) return [{ name, id: username }];
  const title = allIds.length > 1 ? sharedStart(allIds).replace(/[^_]*$/, "") : "";
  return [{ id: title === "" ? id.replace(/^[^_]*_/, "") : id.slice(title.length) }];
}

export async function gradescopeSubmitters({
  id,
  extras,
}: Details): Promise<readonly Identity[] | undefined> {
  const found = v.safeParse(SUBMISSION, Object(await extras())[`submission_${id}`]);
  return found.success
    ? found.output[":submitters"].map((each) => ({
        name: each[":name"],
        id: each[":sid"],
        email: each[":email"],
      }))
    : undefined;
}

/** Reads `Oct 1, 2026 926 PM` and `1 October 2026 2126`: a file's name can hold no colon. */
export function brightspaceTime(attempt: string): number {
  const [, date = "", year, hour, minute, half] =
    /^(.*)\b(20\d\d)\b\D*(\d{1,2})\D?(\d\d)\s*(?:([ap])\.? ?m)?/i.exec(attempt) ?? [];
  const month = MONTHS.findIndex((name) => date.toLowerCase().includes(name));
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const day = Number(/\d+/.exec(date));
  return month === -1 ? Number.NaN : Date.UTC(Number(year), month, day, hours, Number(minute));
}
