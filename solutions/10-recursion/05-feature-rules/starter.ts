import { todo } from "foldlings/kit";

// Make this a discriminated union. No `any` as a type, and no casts.
//   "tag" has tag, a string     "all" has rules, a readonly array of rules
//   "not" has rule, a rule      "any" has rules, a readonly array of rules
export type Rule = any;

/** Type this so that a call compiles only when no kind of rule is left. */
export function unknownRule(rule: any): any {
  throw new Error(`Unknown rule: ${JSON.stringify(rule)}`);
}

/**
 * Say whether a user with these tags matches the rule. "all" of no rules is
 * true, and "any" of none is false. Hand an unknown kind to `unknownRule`.
 *
 * @example matches({ kind: "tag", tag: "beta" }, ["beta"]) // true
 */
export function matches(rule: Rule, tags: readonly string[]): boolean {
  return todo();
}
