import { expect, test, vi } from "vitest";
import { isAlive, start } from "../support/cli.ts";
import { DOUBLE, later, makeCourse, ODD, odd, RIGHT, read } from "../support/fixture.ts";
import { openJudge } from "../support/judge.ts";

const impatient = openJudge(2);
const patient = openJudge(60);

test("an endless loop is stopped, its process is gone, and the next exercise is still judged", async () => {
  const changes = {
    [`${ODD}/exercise.ts`]: odd("console.log(process.pid);\n  while (true) {}"),
    [`${DOUBLE}/exercise.ts`]: RIGHT.double,
  };
  const [looping, next] = await impatient.verdicts(changes, "odd", "double");
  expect(looping.problems[0]).toMatchObject({
    kind: "timeout",
    test: "keeps the odd numbers",
    advice: expect.stringContaining("endless loop"),
  });
  expect(next.status).toBe("passed");
  await vi.waitFor(() => expect(isAlive(Number(looping.printed[0].text))).toBe(false), 10_000);
});

test("a slow answer within the limit passes", async () => {
  const answer = later("await new Promise((done) => setTimeout(done, 1000));\n  return value;");
  expect((await impatient.verdict("later", answer)).status).toBe("passed");
});

test.each([
  [
    "spreading an endless generator",
    "function* all() { while (true) yield 1; }\n  return [...all()].length;",
  ],
  ["filling the heap", "const kept = [];\n  while (true) kept.push(new Array(1e6).fill(value));"],
  ["filling buffers", "const kept = [];\n  while (true) kept.push(Buffer.alloc(1e7, 1));"],
])("%s fails with the likely cause", async (_, body) => {
  const { problems } = await patient.verdict("later", later(body));
  expect(problems[0]).toMatchObject({
    test: "resolves to the value",
    advice: expect.stringContaining("endless"),
  });
  expect(problems[0].kind).not.toBe("timeout");
});

test("an answer that holds just under 512 MB passes", async () => {
  const answer = later("return Buffer.alloc(500 * 2 ** 20, value)[9];");
  expect((await patient.verdict("later", answer)).problems).toEqual([]);
});

test("output just under 64 KB is kept whole", async () => {
  const { printed, outputCut } = await patient.verdict(
    "later",
    later('console.log("x".repeat(65_000));\n  return value;'),
  );
  expect([printed[0].text.length, outputCut]).toEqual([65_001, false]);
});

test("ten million printed lines are cut, and the verdict stays on screen", async () => {
  const answer = `Array.from({ length: 1e7 }, (_, line) => console.log(line));\n${odd("return [];")}`;
  const root = makeCourse({ [`${ODD}/exercise.ts`]: answer });
  const { stdout } = await start(root, ["check", "odd", "--timeout", "60"]).done;
  expect(stdout).toMatch(/✗ 1.1 odd[\s\S]*keeps the odd numbers[\s\S]*cut at 64 KB/);
  expect(stdout.split("\n").length).toBeLessThan(30);
});

test.each(["SIGINT", "SIGKILL"])("no process is left when the checker gets %s", async (signal) => {
  const answer = `import fs from "node:fs";\nfs.writeFileSync("pid", String(process.pid));\nwhile (true) {}\n${RIGHT.odd}`;
  const root = makeCourse({ [`${ODD}/exercise.ts`]: answer });
  const { child, done } = start(root, ["check", "odd", "--timeout", "60"]);
  const pid = await vi.waitFor(() => Number(read(root, "pid")) || Promise.reject(), 30_000);
  child.kill(signal);
  await done;
  await vi.waitFor(() => expect(isAlive(pid)).toBe(false), 10_000);
});
