import type { Complaint } from "../../../verdict/type-problems.ts";
import type { SourceFiles } from "../../data.ts";

/** A program to ask about. Files are named from the course's root. */
export interface Project {
  readonly files: SourceFiles;
  readonly roots: readonly string[];
}

export interface Spot {
  readonly file: string;
  readonly offset: number;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Hover extends Span {
  readonly signature: string;
  readonly about: string;
}

export interface Completion {
  readonly name: string;
  readonly kind: string;
  /** Lower is nearer in scope. */
  readonly rank: number;
}

/** What the worker answers. */
export interface Questions {
  readonly complaints: (files: readonly string[]) => readonly (Complaint & Span)[];
  readonly hover: (spot: Spot) => Hover | undefined;
  readonly completions: (spot: Spot) => readonly Completion[];
}

export interface Question<Name extends keyof Questions = keyof Questions> {
  readonly name: Name;
  readonly project: Project;
  readonly about: Parameters<Questions[Name]>[0];
}

export type Reply = { readonly value: unknown } | { readonly error: string };
