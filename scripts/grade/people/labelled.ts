import { groupBy } from "../../system/lists.ts";
import { decodeText } from "../../system/text.ts";
import { ARCHIVE, compareText, type Item } from "../archives/items.ts";
import type { Identity, Person } from "./person.ts";
import type { Label, Platform } from "./platforms.ts";

/** An entry of a download whose name a platform wrote. */
export interface Labelled extends Label {
  readonly item: Item;
  /** Whether it could hold an answer, as a comment or a link cannot. */
  readonly holdsWork: boolean;
}

interface Attempt {
  readonly when: string;
  readonly entries: readonly Labelled[];
}

const BLIND: RegExp = /^(Participant|anon)?$/;

export function stemOf({ kind, name }: Item): string {
  return kind === "file" ? name.replace(ARCHIVE, "") : name;
}

async function textOf(item: Item | undefined): Promise<string> {
  try {
    return item?.kind === "file" ? decodeText(await item.read(), item.name) : "";
  } catch {
    // Whoever needed it is then given a note.
    return "";
  }
}

async function yamlIn(item: Item | undefined): Promise<unknown> {
  const [{ parse }, text] = await Promise.all([import("yaml"), textOf(item)]);
  try {
    // Every value as text, so that an id keeps its leading zeros.
    return parse(text, { schema: "failsafe", logLevel: "error", maxAliasCount: 10_000 });
  } catch {
    return undefined;
  }
}

/** The attempt to grade, and what the instructor should know of the others. */
function chooseAttempt(
  entries: readonly Labelled[],
  { timeOf = () => 0 }: Platform,
): readonly [Attempt | undefined, readonly string[]] {
  const attempts = [...groupBy(entries, ({ groups }) => groups.attempt ?? "")]
    .map(([when, entries]) => ({ when, entries }))
    .sort((a, b) => timeOf(b.when) - timeOf(a.when) || compareText(b.when, a.when));
  const [latest, ...earlier] = attempts;
  const chosen = attempts.find(({ entries }) => entries.some((each) => each.holdsWork)) ?? latest;
  if (earlier.length === 0) return [chosen, []];
  const others = attempts.flatMap((each) => (each === chosen ? [] : [each.when])).join("; ");
  const why = attempts.some(({ when }) => Number.isNaN(timeOf(when)))
    ? "The dates could not be read, so check that this is the latest"
    : chosen === latest
      ? "It is the latest"
      : "It is the latest that holds any code";
  return [chosen, [`The attempt of ${chosen?.when} was graded. ${why}. Not graded: ${others}.`]];
}

/** Loose files go side by side under the student's own names, so that their imports resolve. */
function uploadsOf(entries: readonly Labelled[]): Person["uploads"] {
  const paths = entries.map(({ item, groups }) =>
    item.kind === "folder" && entries.length === 1 ? "" : (groups.file ?? item.name),
  );
  return entries.map(({ item }, index) => {
    const path = paths[index] ?? "";
    return [paths.indexOf(path) === index ? path : item.name, item];
  });
}

function peopleIn(
  entries: readonly Labelled[],
  platform: Platform,
  identities: readonly Identity[] | undefined,
): readonly Person[] {
  const [attempt, notes] = chooseAttempt(entries, platform);
  const latestFirst = (attempt?.entries ?? []).toSorted(
    (a, b) =>
      Number(b.holdsWork) - Number(a.holdsWork) ||
      Number(b.groups.order ?? 0) - Number(a.groups.order ?? 0),
  );
  const student = latestFirst.map(({ item }) => stemOf(item))[0] ?? "";
  const group = identities ?? [{}];
  const remarks = [
    latestFirst.some(({ groups }) => groups.late) && `${platform.name} marks this as late.`,
    !identities && `The download does not say who handed this in. Is its metadata file missing?`,
    group.length > 1 && `One submission for ${group.map(({ name }) => name).join(" and ")}.`,
  ];
  return group.map((identity, index) => ({
    ...identity,
    student: index === 0 ? student : `${student} (${index + 1})`,
    platform: platform.name,
    uploads: uploadsOf(latestFirst.filter(({ groups }) => !groups.own)),
    notes: [...notes, ...remarks.flatMap((remark) => remark || [])],
  }));
}

/** One person for each id, from entries of one platform. `extras` is its file of metadata. */
export async function labelledPeople(
  platform: Platform,
  entries: readonly Labelled[],
  extras: Item | undefined,
): Promise<readonly Person[]> {
  const byPerson = groupBy(entries, ({ groups }) => `${groups.id} ${groups.name}`);
  const allIds = [...new Set(entries.map(({ groups }) => groups.id ?? ""))];
  const names = new Set(entries.map(({ groups }) => groups.name));
  // Marked blind, everyone has the same name, in the site's own language.
  const isBlind = (name: string): boolean =>
    BLIND.test(name) || (names.size === 1 && byPerson.size > 2);
  let metadata: Promise<unknown> | undefined;
  const people: Person[] = [];
  for (const own of byPerson.values()) {
    const { id = "", name = "" } = own[0]?.groups ?? {};
    const identities = platform.identify
      ? await platform.identify({
          id,
          allIds,
          own: await textOf(own.find(({ groups }) => groups.own)?.item),
          extras: () => (metadata ??= yamlIn(extras)),
        })
      : [{ id, name: isBlind(name) ? undefined : name }];
    people.push(...peopleIn(own, platform, identities));
  }
  return people;
}
