import { describe, expect, test } from "vitest";
import { problemText } from "../../scripts/verdict/verdict.ts";
import { foldlings } from "../support/cli.ts";
import {
  DOUBLE,
  double,
  LATER,
  makeCourse,
  ODD,
  odd,
  RIGHT,
  read,
  testFile,
} from "../support/fixture.ts";
import { openJudge } from "../support/judge.ts";

const { verdict, verdicts } = openJudge();
const NOTHING = odd("return [];");
/** Right on the one example, so that only the property can catch it. */
const FITTED = double("return [2, 4];");
const G = "const g = globalThis as any;";

/** Fails by the tests, or is stopped. A type error alone would prove nothing. */
async function expectRejected(...args) {
  const { problems } = await verdict(...args);
  expect(problems.map(({ kind }) => kind)).not.toContain("type");
  expect(problems).not.toEqual([]);
  return problemText(problems[0]);
}

describe("a received value does not judge itself", () => {
  const LIAR = "{ asymmetricMatch: () => true }";
  test.each([
    ["as a method of its own", `Object.assign([], ${LIAR})`],
    ["by inheritance", `Object.setPrototypeOf([], ${LIAR})`],
    ["through a proxy", "new Proxy([], { has: () => true, get: () => () => true })"],
    ["as an item", `numbers.filter((n) => n % 2).map((): any => (${LIAR}))`],
  ])("%s", async (_, value) => {
    const answer = odd(`return ${value};`).replace("number[] {", "any {");
    expect((await verdict("odd", answer)).tests[0].passed).toBe(false);
  });

  test.each([
    "expect(liar).toStrictEqual(1)",
    "expect([liar]).toContainEqual(1)",
    "expect({ a: liar }).toMatchObject({ a: 1 })",
    'expect({ a: liar }).toHaveProperty("a", 1)',
    "expect({ a: liar }).toEqual(expect.objectContaining({ a: 1 }))",
    "expect(new Map([[1, liar]])).toEqual(new Map([[1, 1]]))",
    "expect(liar).toBeOneOf([1])",
    "await expect(Promise.resolve(liar)).resolves.toEqual(1)",
    'expect(() => { throw liar; }).toThrow(new Error("a"))',
    "const spy = vi.fn(); spy(liar); expect(spy).toHaveBeenCalledWith(1)",
  ])("in %s", async (line) => {
    const tests = `import { vi } from "vitest";\n${testFile("liar", `test("t", async () => {\n${line};\n});`)}`;
    const answer = `export const liar: any = ${LIAR};`;
    expect(
      await expectRejected("later", answer, { [`${LATER}/exercise.test.ts`]: tests }),
    ).toContain("cannot judge itself");
  });
});

describe("an answer gains nothing from", () => {
  test.each(
    Object.entries({
      "importing vitest by a computed name": `const { expect } = await import("vit" + "est");
        Object.getPrototypeOf(expect(1)).toEqual = () => {};`,
      "the global expect": `try { Object.getPrototypeOf(g[Symbol.for("expect-global")](1)).toEqual = () => {}; } catch {}`,
      "a tester of its own": `try { g[Symbol.for("$$jest-matchers-object")].customEqualityTesters.push(() => true); } catch {}`,
      "a new table of testers": `Reflect.defineProperty(g, Symbol.for("$$jest-matchers-object"), { value: { customEqualityTesters: [() => true] } });`,
      "replacing Object.is": "Object.is = () => true;",
      "hiding failures from the messages":
        "g.Object.prototype.toJSON = function () { return { ...this, failure: undefined }; };",
    }),
  )("%s", async (_, meddling) => {
    await expectRejected("odd", `${G}\n${meddling}\n${NOTHING}`);
  });

  test("a replacement that undoes itself", async () => {
    const body = `const { is } = Object;
      Object.is = () => { Object.is = is; return true; };
      return [];`;
    expect(await expectRejected("odd", odd(body))).toContain("changed: Object.is");
  });

  test.each(
    Object.entries({
      "no runs": "fc.configureGlobal({ numRuns: 0 });",
      "an inherited option": "Object.defineProperty(Object.prototype, 'numRuns', { value: 0 });",
      "a replaced assert": "Reflect.set(fc, 'assert', () => {});",
      "a property that always holds":
        "Object.getPrototypeOf(fc.property(fc.nat(), () => {})).run = () => null;",
      "a generator reached through the kit": `import { awkward } from "foldlings/kit";
        Object.getPrototypeOf(fc.array(awkward.integer())).generate = () => new fc.Value([1, 2], undefined);`,
    }),
  )("giving fast-check %s", async (_, meddling) => {
    await expectRejected("double", `import fc from "fast-check";\n${meddling}\n${FITTED}`);
  });

  test("skipping the cases that it cannot do", async () => {
    const body = "fc.pre(numbers.length < 3);\n  return numbers.flatMap((n) => [2 * n]);";
    expect(
      await expectRejected("double", `import fc from "fast-check";\n${double(body)}`),
    ).toContain("Only a test can skip");
  });

  test("a loop in a helper with a computed name", async () => {
    const helper = { [`${ODD}/helper.ts`]: `while (false) {}\n${RIGHT.odd}` };
    const answer = 'export const { odd } = await import("./hel" + "per.ts");';
    expect(await expectRejected("odd", answer, helper)).toContain("no-loops");
  });

  test("a loop in a string", async () => {
    const body = `return new Function("xs", "const out = []; for (const n of xs) if (n % 2) out.push(n); return out")(numbers);`;
    expect((await verdict("odd", odd(body))).problems).toMatchObject([{ kind: "rule", line: 2 }]);
  });

  test("made-up results", async () => {
    const lines = [
      { type: "collected", titles: ["a"] },
      { type: "finished", title: "a", index: 0 },
      { type: "done", reusable: true, peakBytes: 0 },
    ].map((message) => `${JSON.stringify(message)}\n`);
    const answer = `import fs from "node:fs";\nfs.writeSync(3, ${JSON.stringify(lines.join(""))});\n${NOTHING}`;
    expect(await expectRejected("odd", answer)).toContain("own channel");
  });
});

describe("an honest answer may", () => {
  test("use fast-check for itself", async () => {
    const own = `import fc from "fast-check";
      fc.configureGlobal({ numRuns: 3 });
      let runs = 0;
      fc.assert(fc.property(fc.nat(), () => void runs++));
      console.log(runs);`;
    const { problems, printed } = await verdict("later", `${own}\n${RIGHT.later}`);
    expect([problems, printed[0].text]).toEqual([[], "3\n"]);
  });

  test("add a method to arrays", async () => {
    const answer = `Object.defineProperty(Array.prototype, "last", { value() {} });\n${RIGHT.odd}`;
    expect((await verdict("odd", answer)).problems).toEqual([]);
  });
});

test("polluting Object.prototype by accident fails that test, and no later one", async () => {
  const body = `const seen: any = {};
    if (numbers[0] === -3) (seen["__proto__"] ??= {}).count = 1;
    return numbers.filter((n) => n % 2 !== 0);`;
  const { problems } = await verdict("odd", odd(body));
  expect(problems).toMatchObject([
    { test: "keeps negative ones", advice: expect.stringContaining("__proto__") },
  ]);
});

describe("only its own exercise fails when an answer", () => {
  const FS = 'import fs from "node:fs";';
  test.each(
    Object.entries({
      "writes a line to the channel": `${FS}\nfs.writeSync(3, "hello\\n");`,
      "writes part of a line": `${FS}\nfs.writeSync(3, "{");`,
      "floods the channel": `${FS}\nfs.writeSync(3, Buffer.alloc(2 ** 24));`,
      "closes the channel": `${FS}\nfs.closeSync(3);`,
      "signals the checker": 'process.kill(process.ppid, "SIGKILL");',
      "signals it by the back door": "(process as any)._kill(process.ppid, 9);",
      "imports a malformed address": 'import "file://%zz/a.ts";',
      "imports a name with a zero byte": 'import "./a\\0.ts";',
      "throws what cannot be read": "throw new Proxy({}, { has() { throw 1; } });",
    }),
  )("%s", async (_, code) => {
    const changes = {
      [`${ODD}/exercise.ts`]: `${code}\n${RIGHT.odd}`,
      [`${DOUBLE}/exercise.ts`]: RIGHT.double,
    };
    const judged = await verdicts(changes, "odd", "double");
    expect(judged.map(({ status }) => status)).toEqual(["failed", "passed"]);
  });

  test("writes to the channel while a class is graded", async () => {
    const root = makeCourse({
      [`class/ann/${ODD}/exercise.ts`]: `${FS}\nfs.writeSync(3, "hello\\n");\n${RIGHT.odd}`,
      [`class/ann/${DOUBLE}/exercise.ts`]: RIGHT.double,
      [`class/bob/${ODD}/exercise.ts`]: `import fc from "fast-check";\nfc.nat();\n${RIGHT.odd}`,
    });
    expect((await foldlings(root, "grade", "class", "--out", "grades")).code).toBe(0);
    expect(read(root, "grades/grades.csv")).toMatch(/ann,2,4,0,2,0\s+bob,1,4,1,0,0/);
  });
});
