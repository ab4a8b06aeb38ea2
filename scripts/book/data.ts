// What the build hands to the scripts in the page. Both sides import these shapes.

/** The global under which a script that is loaded on demand leaves its value. */
export const REGISTRY = "foldlingsLoaded" as const;

export const BUNDLES = ["editor", "runner", "search", "download"] as const;
export type BundleName = (typeof BUNDLES)[number];

/** Carried by every page. The strings are the addresses of scripts. */
export interface PageSettings {
  /** Keeps one course's saved answers apart from another's on the same host. */
  readonly course: string;
  readonly bundles: Readonly<Record<BundleName, string>>;
  readonly sections: string;
  readonly answerFiles: string;
  readonly code?: string;
}

export interface SourceFile {
  readonly text: string;
  /** The file behind each relative import in the text. */
  readonly imports: Readonly<Record<string, string>>;
}

/** The code that one page can run, by its path from the course's root. */
export type SourceFiles = Readonly<Record<string, SourceFile>>;

/** The text under one heading, for search. */
export interface Section {
  readonly url: string;
  readonly page: string;
  readonly heading: string;
  readonly text: string;
}

/** A reader's answer, as the browser keeps it. */
export interface Answer {
  readonly code: string;
  readonly passed: boolean;
}

/** Each exercise's id, with the path of its answer. */
export type AnswerFiles = readonly (readonly [id: string, file: string])[];

/** What `serve` tells the open pages. */
export interface BuildState {
  readonly version: string;
  readonly error?: string;
}

export const EVENTS_PATH: string = "/live/events";
