import type { Failure } from "../../harness/protocol.ts";

/** What a failure looks like from outside. A slip is considered only if it would look so. */
export interface Symptoms {
  /** It gave a value, and not the one expected. */
  readonly isMismatch: boolean;
  /** Whether something is in what it gave more often than in what was expected. */
  readonly hasStray: (pattern: RegExp) => boolean;
  readonly threw: (pattern: RegExp) => boolean;
  /** It holds `true` or `false`, where the expected value holds neither. */
  readonly hasOnlyStrayBooleans: boolean;
  readonly isLonger: boolean;
  readonly isReordered: boolean;
  /** Such as an object where a number was expected. */
  readonly isOtherKind: boolean;
  readonly isAboutInput: boolean;
}

const FROZEN: RegExp = /^TypeError.*(read.only|not extensible|Cannot delete|non-configurable)/;
const INPUT_TITLE: RegExp =
  /\b(unchanged|untouched|mutat\w+|modif\w+|(not|never|without) chang\w+|leaves .* (alone|as it was))\b/i;

function kindOf(shown: string): string {
  return /^-?\d/.test(shown) ? "0" : shown.charAt(0);
}

export function symptomsOf(title: string, { name, details }: Failure): Symptoms {
  const row = (label: string): string => details.find(([each]) => each === label)?.[1] ?? "";
  // Other matchers say "expected RECEIVED to be …".
  const [, got = row("received"), wanted = row("expected")] =
    /^expected (.*?) (?:not )?to (.*)$/s.exec(row("problem")) ?? [];
  const count = (text: string, pattern: RegExp): number => text.split(pattern).length;
  const letters = (text: string): string => [...text].sort().join("");
  const threw = (pattern: RegExp): boolean => pattern.test(row("threw"));
  return {
    isMismatch: name === "AssertionError",
    hasStray: (pattern) => count(got, pattern) > count(wanted, pattern),
    threw,
    hasOnlyStrayBooleans: /true|false/.test(got) && !/true|false/.test(wanted),
    isLonger: count(got, /,/) > count(wanted, /,/) || wanted === "[]",
    isReordered: got !== wanted && letters(got) === letters(wanted),
    isOtherKind: row("received") !== "" && wanted !== "undefined" && kindOf(got) !== kindOf(wanted),
    isAboutInput: name === "InputChanged" || threw(FROZEN) || INPUT_TITLE.test(title),
  };
}
