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
  /** Delivers a `Compiler`. */
  readonly compiler: string;
  readonly sections: string;
  readonly answerFiles: string;
  readonly code?: string;
}

/** The code that one page can run, by its path from the course's root. */
export type SourceFiles = Readonly<Record<string, string>>;

/** The source of the worker that checks types, and what it reads. */
export interface Compiler {
  readonly worker: string;
  readonly library: TypeLibrary;
}

export interface TypeLibrary {
  /** As they stand in a tsconfig.json. */
  readonly options: object;
  /** The declarations of the language, Node and the provided packages, by path. */
  readonly files: Readonly<Record<string, string>>;
}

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
  /** The exercise's stamp when it passed. With another, or none, it has to be judged again. */
  readonly stamp?: string;
}

/** Each exercise's id, with the path of its answer. */
export type AnswerFiles = readonly (readonly [id: string, file: string])[];

/** What `serve` tells the open pages. */
export interface BuildState {
  readonly version: string;
  readonly error?: string;
}

export const EVENTS_PATH: string = "/live/events";
