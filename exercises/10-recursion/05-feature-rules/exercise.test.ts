import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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

test("all needs every rule, and any needs one", () => {
  expect(matches(all(staff, beta), ["beta"])).toBe(false);
  expect(matches(all(staff, beta), ["beta", "staff"])).toBe(true);
  expect(matches(any(staff, beta), ["beta"])).toBe(true);
  expect(matches(any(staff, beta), [])).toBe(false);
});

test("all of no rules matches, and any of no rules does not", () => {
  expect(matches(all(), [])).toBe(true);
  expect(matches(any(), ["beta"])).toBe(false);
});

test("rules can hold rules of any kind", () => {
  const rule = all(beta, not(any(staff, tag("banned"))));
  expect(matches(rule, ["beta"])).toBe(true);
  expect(matches(rule, ["beta", "banned"])).toBe(false);
});

test("hands a rule of an unknown kind to unknownRule", () => {
  const fromFile: Rule = JSON.parse('{"kind":"age"}');
  expect(() => matches(not(fromFile), [])).toThrow(
    'Unknown rule: {"kind":"age"}',
  );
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
  const names = fc.subarray(["staff", "beta", "banned"]);
  fc.assert(
    fc.property(names, names, (unwanted, tags) => {
      const rules = unwanted.map(tag);
      const none = !unwanted.some((name) => tags.includes(name));
      expect(matches(not(any(...rules)), tags)).toBe(none);
      expect(matches(all(...rules.map(not)), tags)).toBe(none);
    }),
  );
});
