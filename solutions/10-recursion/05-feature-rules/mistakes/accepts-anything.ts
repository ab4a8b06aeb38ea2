// unknown accepts every value, so a missing case would still compile.
// Fails: type
export type Rule =
  | { kind: "tag"; tag: string }
  | { kind: "not"; rule: Rule }
  | { kind: "all"; rules: readonly Rule[] }
  | { kind: "any"; rules: readonly Rule[] };

export function unknownRule(rule: unknown): never {
  throw new Error(`Unknown rule: ${JSON.stringify(rule)}`);
}

export function matches(rule: Rule, tags: readonly string[]): boolean {
  if (rule.kind === "tag") return tags.includes(rule.tag);
  if (rule.kind === "not") return !matches(rule.rule, tags);
  if (rule.kind === "all") return rule.rules.every((r) => matches(r, tags));
  if (rule.kind === "any") return rule.rules.some((r) => matches(r, tags));
  return unknownRule(rule);
}
