import { describe, expect, test } from "vitest";
import { problemText } from "../../scripts/verdict/verdict.ts";
import { LATER, odd, testFile } from "../support/fixture.ts";
import { openJudge } from "../support/judge.ts";

const { verdict } = openJudge();

/** The first problem of an answer under one test, with its rows by label. */
async function failure(answer, body, around = "") {
  const names = [...answer.matchAll(/export (type )?(?:\w+\*? )?(\w+)/g)].map(
    ([, type = "", name]) => type + name,
  );
  const tests = `import { afterEach, expectTypeOf } from "vitest";\n${testFile(names.join(", "), `${around}\ntest("t", async () => {\n  ${body}\n});`)}`;
  const { problems } = await verdict("later", answer, { [`${LATER}/exercise.test.ts`]: tests });
  return { ...problems[0], ...Object.fromEntries(problems[0].details ?? []) };
}

test("a built-in that one answer returned is not shown as a call to the next", async () => {
  await failure("export const f = () => String;", "expect(f()).toBe(1);");
  const next = await failure("export const g = (_: string) => 0;", "expect(g(String(1))).toBe(1);");
  expect(problemText(next)).not.toContain("String(1) →");
});

describe("a property names its inputs", () => {
  const ZERO = "export const f = (..._: unknown[]) => 0;";
  test.each([
    ["fc.constant(1), fc.constant(2), (start, stop)", "start = 1, stop = 2"],
    ["fc.constant(1), fc.constant(2), (start)", "start = 1, 2"],
    ["fc.constant<[1, 2]>([1, 2]), ([low, high])", "[low, high] = [1, 2]"],
    ["fc.constant({ n: 1 }), ({ n })", "{ n: 1 }"],
    ["fc.constant(1), fc.constant(2), (outer, n2)", "outer = 1, n2 = 2"],
  ])("%s", async (parts, input) => {
    const body = `fc.assert(fc.property(${parts} => { expect(f()).toBe(outer + 9); }));`;
    expect((await failure(ZERO, body, "const outer = 1;")).input).toBe(input);
  });

  test("when it is async, or returns false", async () => {
    const body = "await fc.assert(fc.asyncProperty(fc.nat(), async (size) => f(size) > 0));";
    expect(await failure(ZERO, body)).toMatchObject({ input: "size = 0", call: "f(0) → 0" });
  });

  test("as they were before the answer changed them", async () => {
    const body = "fc.assert(fc.property(fc.array(fc.nat()), (xs) => { expect(f(xs)).toBe(0); }));";
    expect((await failure("export const f = (xs: number[]) => xs.push(7);", body)).input).toBe(
      "xs = []",
    );
  });
});

describe("a failure shows the calls that led to it", () => {
  const STACK = `export const other = () => 0;
export class Stack {
  #items: string[] = [];
  push(item: string) { this.#items.unshift(item); }
  peek() { return this.#items.at(-1); }
  *[Symbol.iterator]() { yield* this.#items; }
}`;

  test("from inside a helper, and points to the export that they went to", async () => {
    const helper = `function top(items: string) {
      const stack = new Stack();
      for (const item of items) stack.push(item);
      return [...stack] && stack.peek();
    }`;
    expect(await failure(STACK, 'expect(top("ab")).toBe("b");', helper)).toMatchObject({
      line: 2,
      calls:
        'stack = new Stack()\nstack.push("a")\nstack.push("b")\n[...stack] → ["b", "a"]\nstack.peek() → "a"',
    });
  });

  test("to one method, and points to that method", async () => {
    expect(await failure(STACK, 'expect(new Stack().peek()).toBe("");')).toMatchObject({ line: 5 });
  });

  test("through a subclass that the test declares", async () => {
    const body = 'const stack = new Mine();\n  stack.push("a");\n  expect(stack.peek()).toBe("b");';
    expect((await failure(STACK, body, "class Mine extends Stack {}")).calls).toContain(
      "new Mine()",
    );
  });

  test("with the input behind an error, and not the cases that passed", async () => {
    const body = `for (const link of ["http://a.example", "/about"]) {
      expect(host(link)).toBe("a.example");
    }`;
    expect(
      await failure("export const host = (link: string) => new URL(link).host;", body),
    ).toMatchObject({ call: 'host("/about")', threw: "TypeError: Invalid URL" });
  });

  test("with a change that the test made in between", async () => {
    const body = "const first = make();\n  first.push(1);\n  expect(make()).toEqual([]);";
    const answer = "const shared: number[] = [];\nexport const make = () => shared;";
    expect((await failure(answer, body)).calls).toBe("first = make()\nfirst.push(1)\nmake() → [1]");
  });

  test("and says which is still pending", async () => {
    const body =
      "const seen: unknown[] = [];\n  load(3).then((n) => seen.push(n));\n  expect(seen).toEqual([3]);";
    const answer = "export const load = (_: number) => new Promise(() => {});";
    expect((await failure(answer, body)).call).toBe("load(3) is still pending");
  });

  test("cut short when there are many", async () => {
    const body = `const stack = new Stack();
      for (let n = 0; n < 50; n++) stack.push(String(n));
      expect(stack.peek()).toBe("49");`;
    const lines = (await failure(STACK, body)).calls.split("\n");
    expect([lines.length, lines[2], lines[9]]).toEqual([
      10,
      "… 43 more calls",
      'stack.peek() → "0"',
    ]);
  });

  test("without printing anything twice", async () => {
    const { printed } = await verdict("odd", `console.log("once");\n${odd("return [];")}`);
    expect(printed).toEqual([{ text: "once\n" }]);
  });
});

describe("values that look alike are told apart", () => {
  test.each([
    ['"a\\u200bb"', 'toBe("ab")', 'received: "a\\u200bb"'],
    ['["a\\u00a0b"]', 'toEqual(["a b"])', 'received: ["a\\u00a0b"]'],
    ['"e\\u0301"', 'toBe("é")', 'received: "e\\u0301"'],
    ['"\\u0430"', 'toBe("a")', 'has "а" (U+0430), not "a" (U+0061)'],
    ['{ "a\\u200d": 1 }', "toEqual({ a: 1 })", 'received: { "a\\u200d": 1 }'],
    ['"a\\u200bb"', 'toContain("ab")', "a\\u200bb"],
    ["Promise.resolve()", "toBe(Promise.resolve())", "it is another promise"],
    ["{ run() {} }", "toEqual({ run() {} })", ".run is another function"],
    ["[1]", "toBe([1])", "the very same one, not a copy"],
    ["Object.create(null)", "toStrictEqual({})", "has another prototype"],
    ["{ [Symbol.iterator]: undefined }", "toStrictEqual({})", "has the key Symbol("],
    ["Array(60).fill(0).with(55, 1)", "toEqual(Array(60).fill(0))", "[55] is 1, not 0"],
    ['"a".repeat(500) + "b"', 'toBe("a".repeat(501))', 'at character 501 goes on with "b"'],
  ])("%s under %s", async (value, matcher, said) => {
    const problem = await failure(`export const v: any = ${value};`, `expect(v).${matcher};`);
    expect(problemText(problem)).toContain(said);
  });

  test.each([
    ["return\u200b numbers;", "U+200B, which cannot be seen"],
    ["return numb\u0435rs.filter((n) => n % 2);", "numb\\u0435rs"],
  ])("in the code %j", async (body, said) => {
    expect(problemText((await verdict("odd", odd(body))).problems[0])).toContain(said);
  });
});

test.each([
  ["export const f = () => { 1; };", true],
  ["export const f = () => { return [].at(0); };", false],
])("%s is asked about a missing return: %s", async (answer, isAsked) => {
  const { advice = "" } = await failure(answer, "expect(f()).toBe(1);");
  expect(advice.includes("return missing")).toBe(isAsked);
});

test("a test's note is advice, and is shown once", async () => {
  const body = 'expect(\n    two,\n    "This counts the calls.",\n  ).toBeLessThan(2);';
  expect((await failure("export const two = 2;", body)).details).toEqual([
    ["problem", "expected 2 to be less than 2"],
    ["test", "expect(two).toBeLessThan(2)"],
  ]);
});

test("a failure in afterEach shows its values as a test's does", async () => {
  const hook = "afterEach(() => { expect(two).toBe(1); });";
  expect(await failure("export const two = 2;", "", hook)).toMatchObject({
    expected: "1",
    received: "2",
  });
});

describe("a type assertion gives both types, at the answer's line", () => {
  const ANSWER = `export type Track = { title: string };
export type Nothing = never;
export function first<T>(items: T[]) { return items[0]; }
export const loose = (): any => 1;`;

  test.each([
    [
      "expectTypeOf<Track>().toEqualTypeOf<{\n    readonly title: string;\n  }>();",
      { line: 1, expected: "{ readonly title: string }", received: "{ title: string }" },
    ],
    [
      'type Wanted = "a" | "b";\n  expectTypeOf<Nothing>().toEqualTypeOf<Wanted>();',
      { line: 2, expected: '"a" | "b"', received: "never", advice: /the type Nothing/ },
    ],
    [
      'expectTypeOf<Nothing>().toEqualTypeOf<({ z: { b: "}" } | { a: 1 } } | { f: () => 1 })[]>();',
      { line: 2, expected: '({ f: () => 1 } | { z: { a: 1 } | { b: "}" } })[]' },
    ],
    [
      'const word = first(["a"]);\n  expectTypeOf(word).toEqualTypeOf<string | undefined>();',
      { line: 3, expected: "string | undefined", received: "string" },
    ],
    [
      "expectTypeOf(loose).returns.not.toBeAny();",
      { line: 4, expected: "anything but any", received: "any" },
    ],
    [
      "// @ts-expect-error numbers are not allowed\n  first([1]);",
      { line: 3, because: "numbers are not allowed" },
    ],
  ])("%s", async (body, wanted) => {
    const { advice = /./, ...rows } = wanted;
    expect(await failure(ANSWER, body)).toMatchObject({
      ...rows,
      kind: "type",
      file: `${LATER}/exercise.ts`,
      advice: expect.stringMatching(advice),
    });
  });
});

test.each([
  "Object.groupBy(numbers, String);",
  "new Set(numbers).union(new Set());",
  "numbers.values().map(String);",
  "Promise.withResolvers();",
  "void Array.fromAsync(numbers);",
])("%s is told that answers are held to ES2023", async (code) => {
  const { problems } = await verdict("odd", odd(`${code}\n  return [];`));
  expect(problems[0]).toMatchObject({ kind: "type", advice: expect.stringContaining("ES2023") });
  expect(problemText(problems[0])).not.toMatch(/\blib\b|target library/);
});
