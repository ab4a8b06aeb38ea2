import { blackboardReceipt, brightspaceTime, gradescopeSubmitters } from "./details.ts";
import type { Details, Identity } from "./person.ts";

/** How a learning platform names what it hands to an instructor, and finds a person again. */
export interface Platform {
  readonly name: string;
  /**
   * Matches `parent/entry`. Its groups: `name` and `id` of the person; `file`, the student's own
   * name for the upload; `attempt`, or `order` within one; `late`; and `own`, a file of the platform's.
   */
  readonly entry: RegExp;
  /** A number that grows with the attempt, or NaN if it cannot be told. */
  readonly timeOf?: (attempt: string) => number;
  /** Files of the platform's that lie beside the entries. */
  readonly extras?: RegExp;
  /** Who handed it in, where the entry's name does not say it all. */
  readonly identify?: (details: Details) => Promise<readonly Identity[] | undefined>;
  /** The header of the gradebook's column that holds the id. Null if no gradebook has that id. */
  readonly idColumn?: RegExp | null;
}

/** The first that matches counts, so the loosest patterns come last. */
export const PLATFORMS: readonly Platform[] = [
  {
    name: "Moodle",
    entry: /\/(?<name>[^/]*?)_(?<id>\d+)_assignsubmission_[a-z]+(?:_(?<file>.+)?)?$/s,
    idColumn: /^identifier$/,
  },
  {
    name: "Blackboard",
    entry:
      /\/(?<id>[^/]+?_[^/]+?)_attempt_(?<attempt>\d{4}(?:-\d\d){5})(?:_(?<file>.+)|(?<own>\.txt))$/s,
    timeOf: (attempt) => Number(attempt.replaceAll("-", "")),
    identify: blackboardReceipt,
    idColumn: /^username$/,
  },
  {
    name: "Brightspace",
    entry:
      /\/(?<id>\d+)-\d+ ?- ?(?<name>[^/]+?) ?- (?<attempt>[^/]*?\b20\d\d\b.*?)(?: - (?<file>.+))?$/s,
    timeOf: brightspaceTime,
    extras: /^index\.html$/,
    idColumn: null,
  },
  {
    name: "Gradescope",
    entry: /\/submission_(?<id>\d+)$/,
    extras: /^submission_metadata\.yml$/,
    identify: gradescopeSubmitters,
    idColumn: /^sid$/,
  },
  {
    name: "GitHub Classroom",
    entry: /^(?<title>.+)-submissions(?:\.zip)?\/\k<title>-(?<id>[\w-]+)$/,
    idColumn: /^github[ _]?username$/,
  },
  {
    name: "Canvas",
    entry:
      /\/(?:(?<name>(?:(?!_\d+_)[\p{Ll}\p{Lo}\p{M}\d_])*?)_|(?=(?:LATE_)?anon_))(?<late>LATE_)?(?!20\d\d_[01]\d_)(?<id>\d+|anon_\w{5})_(?:(?<order>\d+)_(?<file>.+)|(?:link|text)\.html)$/su,
    idColumn: /^id$/,
  },
];

export interface Label {
  readonly platform: Platform;
  readonly groups: Readonly<Record<string, string | undefined>>;
}

export function labelOf(parent: string, entry: string): Label | undefined {
  for (const platform of PLATFORMS) {
    const groups = platform.entry.exec(`${parent}/${entry}`)?.groups;
    if (groups) return { platform, groups };
  }
  return undefined;
}
