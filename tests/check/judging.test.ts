import { describe, expect, test } from "vitest";
import { problemText } from "../../scripts/verdict/verdict.ts";
import {
  DOUBLE,
  double,
  LATER,
  later,
  ODD,
  odd,
  RIGHT,
  starter,
  testFile,
  WRONG_ODD,
} from "../support/fixture.ts";
import { openJudge } from "../support/judge.ts";

const { verdict, verdicts } = openJudge();
const first = async (...args) => {
  const { status, problems } = await verdict(...args);
  expect(status).toBe("failed");
  return { ...problems[0], text: problemText(problems[0]) };
};
const FILTER = "return numbers.filter((n) => n % 2 !== 0);";

describe("an answer passes", () => {
  test.each(
    Object.entries({
      "as the solution": RIGHT.odd,
      "as a constant arrow":
        "export const odd = (xs: readonly number[]) => xs.flatMap((n) => (n & 1 ? [n] : []));",
      "exported under another name":
        "const keep = (xs: readonly number[]) => xs.filter((n) => n % 2);\nexport { keep as odd };",
      "by recursion": odd(
        "const [n, ...rest] = numbers;\n  return n === undefined ? [] : n % 2 ? [n, ...odd(rest)] : odd(rest);",
      ),
      "on a structured clone": odd("return structuredClone(numbers).filter((n) => n % 2 !== 0);"),
      "with an enum, a namespace and top-level await": `enum Parity { Even }\nnamespace N { export const two = getTwo(); }\nfunction getTwo() { return 2; }\nawait null;\n${odd("return numbers.filter((n) => n % N.two !== Parity.Even);")}`,
      "with the word for in a comment and a string": odd(
        `// for (const n of numbers) while (true)\n  void "for (;;) {}";\n  ${FILTER}`,
      ),
      "with an unused variable": odd(`const unused = 1;\n  ${FILTER}`),
      "with @ts-ignore in a string": odd(`const s: "@ts-ignore" = "@ts-ignore";\n  ${FILTER}`),
    }),
  )("%s", async (_, answer) => {
    expect(await verdict("odd", answer)).toMatchObject({ status: "passed", problems: [] });
  });

  test("with a console.log left in, and the output is kept", async () => {
    const { status, printed } = await verdict(
      "odd",
      odd(`console.log("got", numbers);\n  ${FILTER}`),
    );
    expect(status).toBe("passed");
    expect(printed[0]).toEqual({ test: "keeps the odd numbers", text: "got [ 1, 2, 3 ]\n" });
  });

  test("under vitest's asymmetric matchers", async () => {
    const tests = testFile(
      "later",
      'test("t", () => {\n  expect([later, { a: 1 }]).toEqual([expect.any(Function), expect.not.objectContaining({ a: 2 })]);\n});',
    );
    expect(
      (await verdict("later", RIGHT.later, { [`${LATER}/exercise.test.ts`]: tests })).problems,
    ).toEqual([]);
  });

  test("with a true import.meta.url and a real import()", async () => {
    const answer = `import * as fixed from "./fixtures/seven.ts";
${later(`const name = "./fixtures/" + "seven.ts";
  const loaded = await import(new URL(name, import.meta.url).href);
  const here = import.meta.url.endsWith("01-later/exercise.ts");
  return here && loaded === fixed ? loaded.seven : -1;`)}`;
    const fixture = { [`${LATER}/fixtures/seven.ts`]: "export const seven: number = 7;" };
    expect((await verdict("later", answer, fixture)).problems).toEqual([]);
  });
});

describe("an answer fails", () => {
  test.each([
    ["an empty file", ""],
    ["only comments", "// nothing yet\n"],
    ["a renamed export", RIGHT.odd.replace("function odd", "function odds")],
  ])("%s names the missing export", async (_, answer) => {
    expect((await first("odd", answer)).message).toContain("an export named odd");
  });

  test("a wrong result shows both values, the test and the function's line", async () => {
    expect(await first("odd", `\n\n${WRONG_ODD}`)).toMatchObject({
      kind: "test",
      message: "keeps negative ones",
      file: `${ODD}/exercise.ts`,
      line: 3,
      details: [
        ["expected", "[-3]"],
        ["received", "[]"],
        ["test", "expect(odd([-3, -2])).toEqual([-3])"],
      ],
    });
  });

  test("a throw points to its own line", async () => {
    const answer = `type Unused = 1;\n\n${odd('void 0;\n  throw new TypeError("no");')}`;
    expect(await first("odd", answer)).toMatchObject({
      line: 5,
      text: expect.stringContaining("TypeError: no"),
    });
  });

  test.each([
    ["at the top", `process.exit(0);\n${RIGHT.odd}`],
    ["in the function", odd(`process.exit(0);`)],
    ["and caught", odd(`try { process.exit(0); } catch {}\n  ${FILTER}`)],
  ])("process.exit(0) %s", async (_, answer) => {
    expect(await first("odd", answer)).toMatchObject({
      kind: "crash",
      text: expect.stringContaining("process.exit"),
    });
  });

  test("killing its own process names the test", async () => {
    const problem = await first("odd", odd('process.kill(process.pid, "SIGKILL");\n  return [];'));
    expect(problem).toMatchObject({ kind: "crash", test: "keeps the odd numbers" });
  });

  test("a missing package is named, and no file of the checker's is", async () => {
    const { text } = await first("odd", `import "made-up";\n${RIGHT.odd}`);
    expect(text).toContain("Cannot find package 'made-up'. Check its spelling, or do without it.");
  });

  test("a promise that never settles names the test", async () => {
    expect((await first("later", later("return new Promise(() => {});"))).message).toBe(
      'A promise never settled in the test "resolves to the value".',
    );
  });

  test("a rejection that nobody handles names the test", async () => {
    const problem = await first(
      "later",
      later('Promise.reject(new Error("lost"));\n  return value;'),
    );
    expect(problem).toMatchObject({
      test: "resolves to the value",
      text: expect.stringMatching(/lost[\s\S]*Nothing handled/),
    });
  });

  test("a failed import that nobody awaits falls on the test that began it", async () => {
    const body =
      'const name = "./gone.ts";\n  if (numbers[0] === -3) import(name);\n  return numbers.filter((n) => n % 2);';
    const { problems } = await verdict("odd", odd(body));
    expect(problems[0]).toMatchObject({ test: "keeps negative ones" });
  });

  test("endless recursion gives the likely cause", async () => {
    expect((await first("odd", odd("return [...odd(numbers)];"))).advice).toContain("recursion");
  });

  test("sorting the argument in place says that the input was changed", async () => {
    const answer = odd(
      "const kept = numbers.filter((n) => n % 2 !== 0);\n  (numbers as number[]).sort();\n  return kept;",
    );
    const { text } = await first("odd", answer);
    expect(text).toMatch(/before: \[5, 3, 1\]\nafter: \[1, 3, 5\][\s\S]*The input was changed/);
  });

  test("a callback that is never called shows the count", async () => {
    const tests = `import { countCalls } from "foldlings/kit";\n${testFile("run", 'test("calls it", () => {\n  const step = countCalls((n: number) => n);\n  run(step);\n  expect(step.calls).toEqual([[1]]);\n});')}`;
    const problem = await first("later", "export function run(step: (n: number) => number) {}", {
      [`${LATER}/exercise.test.ts`]: tests,
    });
    expect(problem.text).toContain("expected: [[1]]\nreceived: []");
  });

  test("a nested Option shows the value", async () => {
    const tests = testFile(
      "wrap",
      'test("is flat", () => {\n  expect(wrap(1)).toEqual({ some: 1 });\n});',
    );
    const problem = await first(
      "later",
      "export const wrap = (n: number) => ({ some: { some: n } });",
      { [`${LATER}/exercise.test.ts`]: tests },
    );
    expect(problem.text).toContain("received: { some: { some: 1 } }");
  });

  test("the example's result as a constant fails on the smallest input", async () => {
    expect((await first("double", double("return [2, 4];"))).details[0]).toEqual([
      "input",
      "numbers = []",
    ]);
  });

  test.each([
    "// @ts-ignore\n",
    "// @ts-expect-error\n",
    "/* @ts-ignore */\n",
    "// @ts-nocheck\n\n",
    "",
  ])("a type error after %j", async (directive) => {
    const problem = await first("odd", `${directive}const n: number = "one";\n${RIGHT.odd}`);
    expect(problem).toMatchObject({
      kind: "type",
      column: 7,
      text: expect.stringContaining("not assignable"),
    });
  });

  test("an implicit any, because types are strict", async () => {
    expect((await first("odd", "export const odd = (xs) => xs.filter((n) => n % 2);")).kind).toBe(
      "type",
    );
  });

  test("a type that its test rejects names the test", async () => {
    const tests = `import { expectTypeOf } from "vitest";\n${testFile("later", 'test("gives a number", () => {\n  expectTypeOf(later(1)).toEqualTypeOf<number>();\n});')}`;
    const problem = await first("later", "export const later = (n: any) => n;", {
      [`${LATER}/exercise.test.ts`]: tests,
    });
    expect(problem).toMatchObject({ kind: "type", test: "gives a number" });
  });

  test("a loop, even in a helper file", async () => {
    const helper = { [`${ODD}/helper.ts`]: odd(`while (false) {}\n  ${FILTER}`) };
    const problem = await first("odd", 'export { odd } from "./helper";', helper);
    expect(problem).toMatchObject({ kind: "rule", file: `${ODD}/helper.ts`, line: 2 });
  });

  test.each([
    'export { odd } from "../../../solutions/01-lists/01-odd/solution.ts";',
    'export const { odd } = await import("../../../solu" + "tions/01-lists/01-odd/solution.ts");',
  ])("an import of the solution: %s", async (answer) => {
    expect(await first("odd", answer)).toMatchObject({
      kind: "file",
      text: expect.stringContaining("solutions/"),
    });
  });

  test("curly quotes give a line and a column", async () => {
    expect(await first("odd", odd("return “odd”;"))).toMatchObject({
      kind: "syntax",
      line: 2,
      column: 10,
      text: expect.stringContaining("curly"),
    });
  });

  test("nesting too deep to parse is a syntax problem", async () => {
    expect(
      (await first("odd", odd(`return ${"[".repeat(50_000)}${"]".repeat(50_000)};`))).kind,
    ).toBe("syntax");
  });

  test("a deleted answer says how to get it back", async () => {
    expect(await first("odd", null)).toMatchObject({
      kind: "file",
      text: expect.stringContaining("npm run reset -- odd"),
    });
  });
});

describe("one answer cannot change another's verdict", () => {
  const statuses = async (answer) => {
    const changes = {
      [`${ODD}/exercise.ts`]: answer,
      [`${DOUBLE}/exercise.ts`]: RIGHT.double,
      [`${LATER}/exercise.ts`]: later(
        "await new Promise((done) => setTimeout(done, 30));\n  return value;",
      ),
    };
    return (await verdicts(changes, "odd", "double", "later")).map(({ status }) => status).slice(1);
  };

  test.each([
    ["a syntax error", "export function odd( {"],
    ["a type error", `const n: string = 1;\n${RIGHT.odd}`],
    ["a replaced method", `Array.prototype.flatMap = () => [];\n${RIGHT.odd}`],
    [
      "a replaced iterator",
      `Object.getPrototypeOf([].values()).next = () => ({ done: true });\n${RIGHT.odd}`,
    ],
    ["a replaced global", `globalThis.setTimeout = null as never;\n${RIGHT.odd}`],
    [
      "a changed library",
      `import fc from "fast-check";\ntry { Object.assign(fc, { nat: null }); } catch {}\n${RIGHT.odd}`,
    ],
    [
      "a running timer",
      `setInterval(() => { throw new Error("late"); }, 20).unref();\n${RIGHT.odd}`,
    ],
    [
      "a global declaration",
      `declare global { interface ReadonlyArray<T> { flatMap(f: unknown): string } }\n${RIGHT.odd}`,
    ],
  ])("%s", async (_, answer) => {
    expect(await statuses(answer)).toEqual(["passed", "passed"]);
  });

  test("a clean answer's process is used again", async () => {
    const answer = `console.log(process.pid);\n${RIGHT.odd}`;
    const [one, two] = [await verdict("odd", answer), await verdict("odd", answer)];
    expect(two.printed).toEqual(one.printed);
  });
});

describe("saved files", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const forms = Object.entries({
    "a byte-order mark": (text) => `\uFEFF${text}`,
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    "UTF-16 LE": (text) => utf16(`\uFEFF${text}`),
    "UTF-16 BE": (text) => utf16(`\uFEFF${text}`).swap16(),
    "UTF-16 with no mark": utf16,
  });

  test.each(forms)("with %s, an answer is judged as the clean file", async (_, save) => {
    const answer = `// é\nconst n: number = "é";\n${WRONG_ODD}`;
    expect(await verdict("odd", save(answer))).toEqual(await verdict("odd", answer));
    expect((await verdict("odd", save(starter(odd)))).status).toBe("todo");
  });

  test("a legacy code page is named, with the line", async () => {
    const problem = await first("odd", Buffer.from(`${RIGHT.odd}// café\n`, "latin1"));
    expect(problem).toMatchObject({
      kind: "file",
      line: 4,
      text: expect.stringContaining("Windows-1252"),
    });
  });

  test("an answer just under 1 MB is judged, and one over it is refused", async () => {
    const padded = (size) => `${RIGHT.odd}// ${"x".repeat(size - 200)}`;
    expect((await verdict("odd", padded(2 ** 20))).status).toBe("passed");
    expect(await first("odd", padded(2 ** 22))).toMatchObject({
      kind: "file",
      text: expect.stringContaining("limit of 1 MB"),
    });
  });
});
