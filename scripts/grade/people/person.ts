import type { Item } from "../archives/items.ts";

export interface Identity {
  readonly name?: string;
  readonly id?: string;
  readonly email?: string;
}

/** One row of the gradebook, before it is graded. */
export interface Person extends Identity {
  /** The name of the entry that is graded. */
  readonly student: string;
  readonly platform?: string;
  /** The latest first, each under the path that notes give it. */
  readonly uploads: readonly (readonly [path: string, upload: Item])[];
  readonly notes: readonly string[];
}

/** What a platform's `identify` has to go on. */
export interface Details {
  /** The `id` group of this person's entries, and that of everyone in the download. */
  readonly id: string;
  readonly allIds: readonly string[];
  /** The text of this person's `own` file, and that of the download's `extras`. */
  readonly own: string;
  readonly extras: () => Promise<unknown>;
}

/** A person as a sentence names them. */
export function whoIs({ student, name }: { readonly student: string } & Identity): string {
  return name === undefined || name === student ? student : `${name} (${student})`;
}
