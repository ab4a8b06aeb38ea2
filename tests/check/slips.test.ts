import { expect, test } from "vitest";
import { LATER, testFile } from "../support/fixture.ts";
import { openJudge } from "../support/judge.ts";

const { verdict } = openJudge();

/** The diagnosis of an answer that exports `f`, under one test. The answer must fail it. */
async function diagnosisOf(answer, body, title = "t") {
  const tests = testFile("f", `test("${title}", async () => {\n${body};\n});`);
  const changes = { [`${LATER}/exercise.test.ts`]: tests };
  const { problems } = await verdict("later", `\nexport ${answer}`, changes);
  expect(problems[0].kind).toBe("test");
  return problems[0].diagnosis;
}

const on = (body) => `const f = (xs: any[]): any => ${body}`;
const gives = (args, value) => `expect(await f(${args})).toEqual(${value})`;
const ONCE = "(function* () { yield* [1, 3]; })()";

test.each([
  [on("xs.filter((x) => { x > 1; })"), gives("[1, 2]", "[2]"), /`filter` on line 2 .* no `return`/],
  [on("xs.map((x) => { n: x })"), gives("[1]", "[{ n: 1 }]"), /`map` .* no `return`/],
  [on("xs.filter((x) => { x > 1; }).length"), gives("[1, 2]", "1"), /no `return`/],
  [on("xs.reduce((a, x) => { if (x) return a + x; }, 0)"), gives("[0, 2]", "2"), /closing brace/],
  ["function f(n: number): any { if (n < 1) return 7; f(n - 1); }", gives("2", "7"), /closing/],
  [on("xs.forEach((x) => x * 2)"), gives("[1]", "[2]"), /`forEach` on line 2 throws away/],
  [on("[...(xs.forEach((x) => x) as any)]"), gives("[1]", "[1]"), /`forEach`/],
  [on("{ xs.forEach((x) => x * 2); return xs; }"), gives("[1]", "[2]"), /`forEach`/],
  [on("xs.map((x) => x > 1)"), gives("[1, 2]", "[2]"), /`map` on line 2 .* cannot leave any out/],
  [on("xs.map((x) => x > 1).length"), gives("[1, 2]", "1"), /cannot leave any out/],
  [on("xs.map((x) => { if (x > 1) return x; })"), gives("[1, 2]", "[2]"), /cannot leave any out/],
  [on("xs.map((x) => (x > 1 ? x : null))"), gives("[1, 2]", "[2]"), /cannot leave any out/],
  [on("xs.toSorted()"), gives("[10, 9]", "[9, 10]"), /`toSorted` .* numbers as text/],
  [on("[...xs].sort().at(-1)"), gives("[10, 9]", "10"), /`sort` .* numbers as text/],
  [on("xs.toSorted()"), gives('["a", "B"]', '["a", "B"]'), /by character code/],
  [on("xs.reduce((a, x) => a + x)"), gives("[]", "0"), /no start value, so it throws/],
  [on("xs.reduce((a, x) => a + x.n)"), gives("[{ n: 1 }, { n: 2 }]", "3"), /first item/],
  [on("xs.map(async (x) => x)"), gives("[1]", "[1]"), /`await` is forgotten/],
  [on("xs.filter(async (x) => x > 1)"), gives("[1, 2]", "[2]"), /does not await its `async`/],
  [
    on("{ const out: any[] = []; xs.forEach(async (x) => out.push(await x)); return [...out]; }"),
    gives("[1]", "[1]"),
    /runs too soon/,
  ],
  [
    "async function f(g: () => Promise<string>) { const s = g(); return s.length; }",
    gives('async () => "ab"', "2"),
    /promise is used on line 2/,
  ],
  [
    "async function f(g: () => Promise<number>) { try { return g(); } catch { return 0; } }",
    gives("() => Promise.reject(new Error())", "0"),
    /the `try` has ended/,
  ],
  [
    "function f(xs: Iterable<number>) { const n = [...xs].length; return Array.from(xs).map((x) => x / n); }",
    gives(ONCE, "[0.5, 1.5]"),
    /iterator on line 2 has already been read/,
  ],
  [on("xs.sort((a, b) => a - b)"), "expectUnchanged([2, 1], f)", /`sort` on line 2 changes/],
  [
    on("xs.map((x) => x.n++)"),
    "expectUnchanged([{ n: 1 }], (xs) => f(xs))",
    /assignment on line 2/,
  ],
  [on("xs.push(1)"), "f(Object.freeze([]) as never)", /`push` on line 2 changes/],
  [on("Reflect.set(xs, 0, 5)"), "expectUnchanged([1], f)", /changes its input/],
  [
    "function f(xs: number[]) { const all = Promise.all(xs); return xs.filter((_, at) => all[at]); }",
    gives("[1]", "[1]"),
    /promise is used on line 2/,
  ],
  [
    "function f(): (a: number) => number { return (a) => { Math.abs(a); }; }",
    "expect([1].filter(f())).toEqual([1])",
    /no `return` of a value/,
  ],
])("%s is diagnosed", async (answer, body, sentence) => {
  expect(await diagnosisOf(answer, body)).toMatch(sentence);
});

test.each([
  ["a sort of text that is right", on("xs.toSorted().slice(1)"), gives('["b", "a"]', '["a", "b"]')],
  ["a sort that harmed nothing", on("xs.toSorted().reverse()"), gives("[2, 1]", "[1, 2]")],
  [
    "a sort that never ran",
    on("(xs.length > 5 ? xs.toSorted() : xs)"),
    gives("[10, 9]", "[9, 10]"),
  ],
  ["a fold that needs no start", on("xs.reduce((a, x) => a - x)"), gives("[1, 2]", "3")],
  ["a map to booleans", on("xs.map((x) => x < 1)"), gives("[1, 2]", "[false, true]")],
  [
    "a forEach that collects",
    on("{ const out: any[] = []; xs.forEach((x) => out.push(x)); return out; }"),
    gives("[1]", "[2]"),
  ],
  [
    "a search that finds nothing",
    "function f(xs: number[]): number | undefined { for (const x of xs) if (x > 5) return x; }",
    gives("[5]", "5"),
  ],
  [
    "a predicate that returns only true",
    on("xs.filter((x) => { if (x > 2) return true; })"),
    gives("[2]", "[2]"),
  ],
  ["an array that is read twice", on("[...xs, ...xs]"), gives("[]", "[1]")],
  [
    "an iterator that is picked up again",
    "function f(xs: Iterable<number>) { for (const x of xs) if (x) break; return [...xs]; }",
    gives(ONCE, "[1]"),
  ],
  [
    "a slip before an assertion that passed",
    on("(xs.length > 1 ? xs.toSorted().length : 0)"),
    `${gives("[10, 9]", "2")}; ${gives("[1]", "1")}`,
  ],
  [
    "a promise that was wanted",
    on("[Promise.resolve(1), 1]"),
    gives("[]", "[Promise.resolve(1), 2]"),
  ],
])("%s gets no diagnosis", async (_, answer, body) => {
  expect(await diagnosisOf(answer, body)).toBeUndefined();
});

test("a change to a copy is not blamed, and one to the input is", async () => {
  const answer = on("{\nconst copy = [...xs].sort();\nxs.reverse();\nreturn copy; }");
  const body = "const xs = [1, 2]; f(xs); expect(xs).toEqual([1, 2])";
  expect(await diagnosisOf(answer, body, "leaves its input unchanged")).toMatch(
    /`reverse` on line 4/,
  );
});

test("an answer cannot import the probes", async () => {
  const { status } = await verdict(
    "later",
    'import "foldlings/probes";\nexport const later = async (n: number) => n;',
  );
  expect(status).toBe("failed");
});
