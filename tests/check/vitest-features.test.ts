import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { REPO, start } from "../support/cli.ts";
import { LATER, read, write } from "../support/fixture.ts";
import { openJudge } from "../support/judge.ts";
import { pristineCourse } from "../support/pristine.ts";

const { verdict } = openJudge();

const ANSWER = `export const later = (): Promise<number> => new Promise((done) => setTimeout(done, 50, 1));`;
const file = (body) => `import fc from "fast-check";
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as answer from "./exercise.ts";
const { later } = answer;
let tries = 0;
${body}
`;

/** Each with whether its tests pass, which both runners must find. */
const OFFERED = {
  "resolves with no await": [
    'test("a", () => { expect(later()).resolves.toBe(2); });\ntest("b", () => { expect(later()).resolves.toBe(1); });',
    [false, true],
  ],
  "rejects with no await": ['test("a", () => { expect(later()).rejects.toBe(1); });', [false]],
  "the context's expect": [
    'test("a", ({ expect }) => { expect(1).toBe(1); });\ntest.for([1])("b", (n, { expect }) => { expect(n).toBe(2); });',
    [true, false],
  ],
  retry: [
    'test("a", { retry: 2 }, () => { expect(++tries).toBe(3); });\ntest("b", { retry: 1 }, () => { expect(1).toBe(2); });',
    [true, false],
  ],
  repeats: ['test("a", { repeats: 2 }, () => { expect(++tries).not.toBe(2); });', [false]],
  "describe.shuffle": [
    'describe.shuffle("s", () => { for (const n of [1, 2, 3, 4, 5]) test("t" + n, () => { expect(n).not.toBe(2); }); });',
    [true, false, true, true, true],
  ],
  "chai's style, and a slip in it": [
    'test("a", () => { expect([1]).to.deep.equal([1]).and.have.lengthOf(1); });\ntest("b", () => { (expect(true).to.be as any).ture; });',
    [true, false],
  ],
  "one title twice": [
    'test("a", () => {});\ntest("a", () => { expect(1).toBe(2); });',
    [true, false],
  ],
  "a test's own time limit": ['test("a", async () => { await later(); }, 5);', [false]],
  fixtures: ['test.extend({ n: 1 })("a", ({ n }) => { expect(n).toBe(1); });', [true]],
  "a skip whose condition is false": ['test("a", (context) => { context.skip(false); });', [true]],
  "a failing beforeEach": ['beforeEach(() => { throw []; });\ntest("a", () => {});', [false]],
  "a failing beforeAll": ['beforeAll(() => { throw 1; });\ntest("a", () => {});', [false]],
  "a failing afterEach": [
    'afterEach(() => { expect(1).toBe(2); });\ntest("a", () => {});',
    [false],
  ],
  onTestFinished: ['test("a", () => { onTestFinished(() => { expect(1).toBe(2); }); });', [false]],
  "a spy on a built-in": [
    'test("a", () => { const spy = vi.spyOn(Array.prototype, "toSorted"); [1].toSorted(); expect(spy).toHaveBeenCalled(); });',
    [true],
  ],
  "asymmetric matchers, a home-made one too": [
    'test("a", () => { expect([1, 2, 3]).toEqual([expect.any(Number), expect.toBeOneOf([2]), { asymmetricMatch: (n: number) => n === 3 }]); });',
    [true],
  ],
  "fast-check's asyncReporter": [
    `const asyncReporter = async (run: { failed: boolean }) => { if (run.failed) throw new Error("no"); };
test("a", () => fc.assert(fc.asyncProperty(fc.nat(), async () => true), { asyncReporter }));
test("b", () => fc.assert(fc.asyncProperty(fc.nat(), async () => false), { asyncReporter }));`,
    [true, false],
  ],
  "fast-check's reporter, options and preconditions": [
    `test("a", () => { fc.assert(fc.property(fc.nat(), () => false), { reporter() {} }); });
test("b", () => { fc.assert(fc.property(fc.nat(), (n) => { fc.pre(n % 2 === 0); tries++; return n % 2 === 0; }), { numRuns: 7 }); expect(tries).toBe(7); });`,
    [true, true],
  ],
};

const REFUSED = {
  toMatchSnapshot: 'test("a", () => { expect(1).toMatchSnapshot(); });',
  "expect.soft": 'test("a", () => { expect.soft(1).toBe(1); });',
  "expect.assertions": 'test("a", ({ expect }) => { expect.assertions(0); });',
  "vi.useFakeTimers": 'test("a", () => { try { vi.useFakeTimers(); } catch {} });',
  "vi.spyOn on a module": 'test("a", () => { vi.spyOn(answer, "later"); });',
  inject: 'import { inject } from "vitest";\ntest("a", () => { void inject; });',
  "context.skip": 'test("a", (context) => { context.skip(); });',
  "tests marked skip": 'test.skip("a", () => {});\ntest("b", () => {});',
  "tests marked only": 'test.only("a", () => {});',
  "tests marked fails": 'test.fails("a", () => { throw 1; });',
};

const judge = (body) => verdict("later", ANSWER, { [`${LATER}/exercise.test.ts`]: file(body) });

describe("the checker gives vitest's result for", () => {
  const byVitest = new Map();
  beforeAll(async () => {
    const root = write(pristineCourse(), { exercises: null });
    Object.values(OFFERED).forEach(([body], index) => {
      const folder = `exercises/01-all/${index}`;
      write(root, {
        [`${folder}/exercise.ts`]: ANSWER,
        [`${folder}/exercise.test.ts`]: file(body),
      });
    });
    const script = path.join(REPO, "node_modules", "vitest", "vitest.mjs");
    const flags = ["--pool=threads", "--no-isolate", "--reporter=json", "--outputFile=out.json"];
    await start(root, ["run", ...flags], { script }).done;
    for (const { name, assertionResults } of JSON.parse(read(root, "out.json")).testResults) {
      byVitest.set(
        Object.keys(OFFERED)[path.basename(path.dirname(name))],
        assertionResults.map(({ status }) => status === "passed"),
      );
    }
  }, 120_000);

  test.each(Object.entries(OFFERED))("%s", async (name, [body, results]) => {
    const { tests, status } = await judge(body);
    expect(byVitest.get(name)).toEqual(results);
    expect(tests.map(({ passed }) => passed)).toEqual(results);
    expect(status).toBe(results.includes(false) ? "failed" : "passed");
  });
});

describe("the checker refuses, as the test's fault,", () => {
  test.each(Object.entries(REFUSED))("%s", async (name, body) => {
    expect((await judge(body)).problems).toMatchObject([
      {
        message: expect.stringContaining(`does not support vitest's ${name}.`),
        file: `${LATER}/exercise.test.ts`,
      },
    ]);
  });

  test("a file with no tests", async () => {
    expect((await judge("")).problems).toMatchObject([{ file: `${LATER}/exercise.test.ts` }]);
  });
});
