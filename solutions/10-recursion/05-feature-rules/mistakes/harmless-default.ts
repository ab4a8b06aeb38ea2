// A rule of an unknown kind quietly gets an answer, which hides the problem,
// and a `"not"` can even turn that answer into a match.
// Fails: test hands a rule of an unknown kind
export type Rule =
  | { kind: "tag"; tag: string }
  | { kind: "not"; rule: Rule }
  | { kind: "all"; rules: readonly Rule[] }
  | { kind: "any"; rules: readonly Rule[] };

export function unknownRule(rule: never): never {
  throw new Error(`Unknown rule: ${JSON.stringify(rule)}`);
}

export function matches(rule: Rule, tags: readonly string[]): boolean {
  switch (rule.kind) {
    case "tag":
      return tags.includes(rule.tag);
    case "not":
      return !matches(rule.rule, tags);
    case "all":
      return rule.rules.every((each) => matches(each, tags));
    case "any":
      return rule.rules.some((each) => matches(each, tags));
    default:
      return false;
  }
}
