import type { KnownMistake } from "./diagnosis/known.ts";

export const RULE_NAMES = ["no-loops", "no-reassignment", "no-any", "no-casts"] as const;
export type RuleName = (typeof RULE_NAMES)[number];

export interface Rules {
  readonly rules: readonly RuleName[];
  readonly forbid: readonly string[];
}

/** An answer to be judged. Files are named as its `Sources` names them. */
export interface Subject extends Rules {
  readonly id: string;
  readonly number: string;
  readonly chapter: string;
  readonly answerFile: string;
  readonly tests: readonly string[];
  readonly isFixture: (file: string) => boolean;
  /** Whether it is still the starter. */
  readonly untouched: boolean;
  /** Asked for only when a test has failed. */
  readonly knownMistakes: () => readonly KnownMistake[];
}

/** The files around an answer, on a disk or in a page. Each reads the same every time. */
export interface Sources {
  readonly read: (file: string) => string | undefined;
  /** The file that an import names, or undefined if there is none. Throws if it is out of bounds. */
  readonly resolve: (specifier: string, importer: string) => string | undefined;
  /** The name to give a file in a report. */
  readonly display: (file: string) => string;
}
