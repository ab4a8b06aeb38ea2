import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { matches, type Rule, unknownRule } from "./exercise.ts";

const tag = (name: string): Rule => ({ kind: "tag", tag: name });
const not = (rule: Rule): Rule => ({ kind: "not", rule });
const all = (...rules: readonly Rule[]): Rule => ({ kind: "all", rules });
const any = (...rules: readonly Rule[]): Rule => ({ kind: "any", rules });
const [staff, beta] = [tag("staff"), tag("beta")];

test("a tag rule matches a user who has the tag", () => {
  expect(matches(beta, ["staff", "beta"])).toBe(true);
  expect(matches(beta, ["staff"])).toBe(false);
});

test("a tag must match exactly: not in part, nor in another case", () => {
  expect(matches(beta, ["beta-2", "bet", "Beta", " beta"])).toBe(false);
  expect(matches(tag("a.b"), ["a-b"])).toBe(false);
  expect(matches(tag("a,b"), ["a", "b"])).toBe(false);
});

test("any string can be a tag, even constructor or an empty one", () => {
  for (const name of awkward.names()) {
    expect(matches(tag(name), [name])).toBe(true);
    expect(matches(tag(name), [])).toBe(false);
  }
});

test("all needs every rule, and any needs one", () => {
  expect(matches(all(staff, beta), ["beta"])).toBe(false);
  expect(matches(all(staff, beta), ["beta", "staff"])).toBe(true);
  expect(matches(any(staff, beta), ["beta"])).toBe(true);
  expect(matches(any(staff, beta), [])).toBe(false);
  expect(matches(any(staff, beta), ["beta", "staff"])).toBe(true);
});

test("all of no rules matches, and any of no rules does not", () => {
  expect(matches(all(), [])).toBe(true);
  expect(matches(any(), ["beta"])).toBe(false);
});

test("rules can hold rules of any kind", () => {
  const rule = all(beta, not(any(staff, tag("banned"))));
  expect(matches(rule, ["beta"])).toBe(true);
  expect(matches(rule, ["beta", "banned"])).toBe(false);
  const either = any(
    all(staff, beta),
    all(not(staff), any(tag("a"), tag("b"))),
  );
  expect(matches(either, ["b"])).toBe(true);
  expect(matches(either, ["b", "staff"])).toBe(false);
  expect(matches(not(all(staff, beta)), ["beta"])).toBe(true);
});

test("two nots cancel out", () => {
  expect(matches(not(not(beta)), ["beta"])).toBe(true);
  expect(matches(not(not(beta)), [])).toBe(false);
});

test("the same rule or tag may appear twice", () => {
  expect(matches(all(beta, beta), ["beta"])).toBe(true);
  expect(matches(all(beta, staff), ["beta", "beta"])).toBe(false);
});

test("hands a rule of an unknown kind to unknownRule, at any depth", () => {
  const age: Rule = JSON.parse('{"kind":"age"}');
  for (const rule of [age, not(age), all(beta, age), any(staff, age)]) {
    expect(() => matches(rule, ["beta"])).toThrow(
      'Unknown rule: {"kind":"age"}',
    );
  }
});

test("a kind is unknown whatever its name and its other properties", () => {
  for (const text of [
    '{"kind":"lacks","tag":"beta"}',
    '{"kind":"none","rules":[]}',
    '{"kind":"maybe","rule":{"kind":"tag","tag":"beta"}}',
    '{"kind":"constructor"}',
  ]) {
    expect(() => matches(JSON.parse(text), [])).toThrow(
      `Unknown rule: ${text}`,
    );
  }
});

test("Rule has four kinds, each with its own property", () => {
  expectTypeOf<Rule>().not.toBeAny();
  expectTypeOf<Rule["kind"]>().toEqualTypeOf<"tag" | "not" | "all" | "any">();
  const accept = (rule: Rule) => rule;
  // @ts-expect-error a tag rule without its tag must not be accepted
  accept({ kind: "tag" });
  // @ts-expect-error a tag that is not a string must not be accepted
  accept({ kind: "tag", tag: 1 });
  // @ts-expect-error a not rule without its rule must not be accepted
  accept({ kind: "not" });
  // @ts-expect-error a not rule must hold a rule
  accept({ kind: "not", rule: "beta" });
  // @ts-expect-error an all rule without its rules must not be accepted
  accept({ kind: "all" });
  // @ts-expect-error an all rule must hold rules
  accept({ kind: "all", rules: ["beta"] });
  // @ts-expect-error an any rule without its rules must not be accepted
  accept({ kind: "any" });
  // @ts-expect-error an any rule must hold rules
  accept({ kind: "any", rules: ["beta"] });
});

test("each property has its own type, all the way down", () => {
  expectTypeOf<(Rule & { kind: "tag" })["tag"]>().toEqualTypeOf<string>();
  const accept = (rule: Rule) => rule;
  // @ts-expect-error a not rule must not hold undefined
  accept({ kind: "not", rule: undefined });
  // @ts-expect-error a not rule must not hold an array of rules
  accept({ kind: "not", rule: [beta] });
  // @ts-expect-error an unknown kind inside a not rule must not be accepted
  accept({ kind: "not", rule: { kind: "age" } });
  // @ts-expect-error an unknown kind inside an all rule must not be accepted
  accept({ kind: "all", rules: [{ kind: "age" }] });
  // @ts-expect-error an unknown kind inside an any rule must not be accepted
  accept({ kind: "any", rules: [{ kind: "age" }] });
  // @ts-expect-error a tag rule inside a not rule must still have its tag
  accept({ kind: "not", rule: { kind: "tag" } });
  // @ts-expect-error a tag rule inside an all rule must still have its tag
  accept({ kind: "all", rules: [{ kind: "tag" }] });
  // @ts-expect-error a tag rule inside an any rule must still have its tag
  accept({ kind: "any", rules: [{ kind: "tag" }] });
});

test("unknownRule accepts no value, and does not return", () => {
  expectTypeOf<Parameters<typeof unknownRule>>().toEqualTypeOf<[never]>();
  const giveUp = () => unknownRule(null as never);
  expectTypeOf(giveUp).returns.toBeNever();
});

test("leaves its inputs unchanged", () => {
  expectUnchanged(
    { rule: all(staff, not(beta)), tags: ["staff", "beta"] },
    ({ rule, tags }) => matches(rule, tags),
  );
});

test("to match none of the tags is to match the opposite of each", () => {
  const names = fc.array(awkward.name(), { maxLength: 5 });
  fc.assert(
    fc.property(names, names, (unwanted, tags) => {
      const rules = unwanted.map(tag);
      const none = !unwanted.some((name) => tags.includes(name));
      expect(matches(not(any(...rules)), tags)).toBe(none);
      expect(matches(all(...rules.map(not)), tags)).toBe(none);
    }),
  );
});
