import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { settingsFor } from "../../scripts/check/cached-judge.ts";
import { createJudge } from "../../scripts/check/node-judge.ts";
import { loadCourse } from "../../scripts/course/course.ts";
import { examplesOf } from "../../scripts/course/examples.ts";
import { show } from "../../scripts/kit/show.ts";
import { colorsFor } from "../../scripts/report/style.ts";
import { traceLines } from "../../scripts/report/trace-text.ts";
import { UserError } from "../../scripts/system/errors.ts";
import { typedCall } from "../../scripts/trace/call.ts";
import { foldlings } from "../support/cli.ts";
import { COURSE, makeCourse, ODD, odd, RIGHT, WRONG_ODD, write } from "../support/fixture.ts";
import { openTerminal } from "../support/terminal.ts";

const ANSWER = `${ODD}/exercise.ts`;
const root = makeCourse();
const judge = createJudge(settingsFor(root, 30));
afterAll(judge.close);

function trace(answer, call, changes = {}) {
  write(root, { ...COURSE, [ANSWER]: answer, ...changes });
  const [exercise] = loadCourse(root).exercises;
  return judge.trace(attemptOf(exercise), { call, examples: examplesOf(exercise) });
}

const textOf = async (...args) => traceLines(await trace(...args), 80, colorsFor({})).join("\n");

describe("what it shows", () => {
  test("a pipeline, with the value between its stages", async () => {
    const answer = odd("return numbers\n.filter((n) => n % 2)\n.map((n) => -n);");
    expect(await textOf(answer, "odd([1, 2])")).toContain(`
1  odd([1, 2])
3  │ [1, 2].filter(…)
3  │ │ 1 → 1 (keep)
3  │ │ 2 → 0 (drop)
   │ └ → [1]
4  │ .map(…)
4  │ │ 1 → -1
   │ └ → [-1]
   └ → [-1]
`);
  });

  test("a fold as a table, with each value as it was then", async () => {
    const answer =
      "export const f = (xs) => xs.reduce((kept, x) => { kept.push(x); return kept; }, []);";
    expect(await textOf(answer, "f([7, 8])")).toContain(`
   │ │ kept   x     next kept
1  │ │ []     7   → [7]
1  │ │ [7]    8   → [7, 8]
`);
  });

  test("a recursion as a tree, and a throw after the steps that led to it", async () => {
    const answer = "export function f(n) { if (n < 1) throw new Error('low'); return f(n - 1); }";
    expect(await textOf(answer, "f(1)")).toContain(`
1  f(1)
1  │ f(0) threw Error("low")
   └ threw Error("low")

Result: threw Error("low")`);
  });

  test("a generator as its pulls, and no more of them than the call made", async () => {
    const answer = "export function* f(n,\n) {\nyield n;\nyield* [5, 6];\n}";
    expect(await textOf(answer, "(([a, b]) => a + b)(f(1))")).toContain(`
1  f(1) → Generator {}
3  pull 1: f(1) yields 1
4  pull 2: f(1) yields 5
1  pull 3: f(1) is closed early
`);
    expect(await textOf(answer, "f(1)")).toContain("Nothing has pulled");
  });

  test("a module in short", async () => {
    const answer =
      'import path from "node:path";\nexport const f = (name) => path.extname(name).slice(1);';
    expect(await textOf(answer, 'f("a.ts")')).toContain(
      '{ resolve, normalize, … }.extname(name) → ".ts"',
    );
  });

  test("a helper's steps, under its name", async () => {
    const text = await textOf('export { odd } from "./helper.ts";', "odd([1])", {
      [`${ODD}/helper.ts`]: RIGHT.odd,
    });
    expect(text).toContain("helper.ts:2  │ │ 1 → keep");
  });
});

test.each([
  [
    "patterns",
    "export const f = ({ a }, [b] = [2]) => ({ sum: a + b });",
    "[f({ a: 1 }), f.name, f.length]",
  ],
  ["hoisting", "export function f(a) { var a; return g(); function g() { return a; } }", "f(3)"],
  [
    "this and arguments",
    "export const f = { n: 1, g() { return (() => this.n + arguments.length)(); } };",
    "f.g(0, 0)",
  ],
  [
    "classes",
    "class A { constructor(n) { this.n = n; } }\nexport class f extends A { #x = 2; constructor() { super(1); } get x() { return this.#x; } }",
    "[new f().x, new f()]",
  ],
  ["finally", "export function f() { try { return 1; } finally { return 2; } }", "f()"],
  [
    "tight spelling",
    "export function f(a){if(a)return;for(;;)return[a].map(x=>(x,1)).join``}",
    "[f(0), f(1)]",
  ],
  ["optional chains", "export const f = (a) => a?.b.map((x) => x).filter(Boolean);", "f(null)"],
  [
    "getters",
    "let n = 0;\nexport const f = (o = { get x() { return ++n; } }) => [o].map((p) => p).length + n;",
    "f()",
  ],
  [
    "proxies",
    "let n = 0;\nconst same = (x) => x;\nexport const f = () => same(new Proxy({}, { ownKeys: () => [String(n++)] })) && n;",
    "f()",
  ],
  [
    "revoked proxies",
    "const same = (x) => x;\nexport function f() { const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); return typeof same(proxy); }",
    "f()",
  ],
  [
    "two-way generators",
    "export function* f(/* ) */) { try { yield (yield) + 1; } catch (e) { yield e; } }",
    "((g) => [f.length, g.next(), g.next(1), g.throw(7)])(f())",
  ],
  [
    "delegation",
    "function* g() { return yield 1; }\nexport function* f(...xs) { yield yield* g(); }",
    "((g) => [g.next(), g.next(4)])(f())",
  ],
  [
    "the order of promises",
    "export async function f() { const log = []; const g = async (n) => { await 0; log.push(n); return n; }; await Promise.all([g(1).then(g), Promise.resolve().then(() => 0).then(() => log.push(2))]); return log; }",
    "f()",
  ],
  [
    "for await",
    "async function* g() { yield 1; yield* [2, 3]; }\nexport async function f() { let s = 0; a: for await (const n of g()) { if (n == 2) continue a; s += n; } return s; }",
    "f()",
  ],
])("tracing changes no result: %s", async (_, answer, call) => {
  const plain = new Function(`${answer.replaceAll("export ", "")}\nreturn ${call}`)();
  const { result, steps } = await trace(answer, call);
  expect([result, steps.length > 0]).toEqual([show(await plain), true]);
});

describe("limits", () => {
  const COUNT = "export const f = (n) => Array.from({ length: n }).map(() => 1).length;";

  test("500 steps are kept, and past them the result is still the true one", async () => {
    expect(await trace(COUNT, "f(497)")).toMatchObject({ cut: false, steps: { length: 500 } });
    const long = await trace(COUNT, "f(100_000)");
    expect(long).toMatchObject({ cut: true, result: "100000", steps: { length: 500 } });
    expect(traceLines(long, 80, colorsFor({})).join("\n")).toContain("cut at 500 steps");
  });

  test.each([
    ["a loop", odd("while (true) {}"), "odd([])"],
    ["a generator", "export function* f() { for (;;) yield 1; }", "[...f()]"],
    ["a test's call", odd("for (;;) numbers.map((n) => n);"), undefined],
  ])("%s that is endless is stopped, and says so", async (_, answer, call) => {
    expect(await textOf(answer, call)).toMatch(/1 {2}(odd|f)\(.*It\s+may\s+be\s+endless/s);
  });

  test("an endless recursion and a promise that never settles keep their steps", async () => {
    const deep = await trace("export const f = (n) => 1 + f(n + 1);", "f(0)");
    expect(deep).toMatchObject({ cut: true, result: expect.stringContaining("threw RangeError") });
    const stuck = await textOf("export const f = () => new Promise(() => {});", "f()");
    expect(stuck).toMatch(/f\(\).*is still pending.*never settled/s);
  });
});

describe("the call", () => {
  test("is the one that failed, or a property's smallest", async () => {
    expect(await trace(WRONG_ODD)).toMatchObject({ call: "odd([-3, -2])", result: "[]" });
    const late = await trace(odd("return numbers.filter((n) => n % 2 !== 0 && n < 9);"));
    expect(late.call).toMatch(/^odd\(\[\d+\]\)$/);
    expect(late.steps.map(({ name }) => name)).toEqual(["odd", "filter", "filter callback"]);
  });

  test("of a right answer is the task's example, or a test's if that cannot run", async () => {
    const withExample = (code) => ({
      [`${ODD}/README.md`]: COURSE[`${ODD}/README.md`].replace(
        "## Hints",
        `\`\`\`ts\n${code}\n\`\`\`\n\n$&`,
      ),
    });
    expect((await trace(RIGHT.odd, undefined, withExample("odd([9]); // [9]"))).call).toBe(
      "odd([9])",
    );
    for (const code of ["odd(mine);", 'odd([1]).length && (await import("made-up"));'])
      expect((await trace(RIGHT.odd, undefined, withExample(code))).call).toBe("odd([1, 2, 3])");
  });

  test("that is typed is one expression, or is refused", () => {
    const piece = fc.constantFrom(
      "f",
      "(",
      ")",
      "[",
      "]",
      ";",
      "1",
      ",",
      "//",
      "/*",
      "`",
      "'",
      "\n",
      "+",
      "}",
    );
    fc.assert(
      fc.property(fc.string({ unit: piece }), (typed) => {
        let call;
        try {
          call = typedCall(typed);
        } catch (error) {
          return error instanceof UserError;
        }
        new Function(`return [(${call.expression}\n)]`);
      }),
      { numRuns: 500 },
    );
    expect(() => typedCall("1) + (2")).toThrow("one expression");
  });
});

test("the command gives JSON and 0 for a wrong answer, and 2 for a call that it cannot make", async () => {
  const course = makeCourse({ [ANSWER]: WRONG_ODD });
  const { code, stdout } = await foldlings(course, "trace", "--json", "--call", "odd([-1])");
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    ...{ format: 1, call: "odd([-1])", result: "[]", cut: false },
    steps: [
      { name: "odd", line: 1, depth: 0, args: ["[-1]"], result: "[]" },
      { name: "filter", line: 2, depth: 1, args: ["[-1]"], result: "[]" },
      { name: "filter callback", line: 2, depth: 2, args: ["-1"], result: "false" },
    ],
  });
  expect(await foldlings(course, "trace", "odd", "--call", "od([1])")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("uses od, which is not defined. The answer exports odd"),
  });
  expect(await foldlings(write(course, { [ANSWER]: "export (" }), "trace", "odd")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Syntax error"),
  });
});

test("watch shows a diagnosis, traces on t, and traces again at a save", async () => {
  const course = makeCourse({ [ANSWER]: odd("return numbers.filter((n) => { n % 2; });") });
  const terminal = openTerminal(course, ["watch"]);
  await terminal.sees(/Likely mistake: The callback/);
  await terminal.press("t", /1 → undefined \(drop\)/);
  write(course, { [ANSWER]: WRONG_ODD });
  await terminal.sees(/-3 → drop/);
  await terminal.press("q", /Not yet/);
});
