import { expect, test } from "vitest";
import { partialCredit } from "../../scripts/grade/score.ts";
import { grade, student } from "../support/class.ts";
import { foldlings } from "../support/cli.ts";
import {
  DOUBLE,
  double,
  makeCourse,
  ODD,
  odd,
  read,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";
import { snapshot } from "../support/workspace.ts";

const ANSWER = `${ODD}/exercise.ts`;

test.each([
  ["half of what the starter fails", "1110", "1100", ["test"], 0.5],
  ["only what the starter passes", "1100", "1100", ["test"], 0],
  ["every test, with a type error", "1111", "1000", ["type"], 0.75],
  ["every test, breaking a rule", "1111", "0000", ["rule"], 0],
  ["some tests, then a timeout", "1100", "0000", ["timeout"], 0],
])("partial credit for %s", (_, answer, starter, kinds, share) => {
  const results = (bits) => [...bits].map((bit) => ({ passed: bit === "1" }));
  expect(
    partialCredit(
      { tests: results(answer), problems: kinds.map((kind) => ({ kind })) },
      results(starter),
    ),
  ).toBe(share);
});

test("merged shards equal the unsharded result, and a second run keeps what is unchanged", async () => {
  const root = makeCourse({
    "solutions/01-lists/01-odd/starter.ts": odd("return [];"),
    ...student("class/a", { [ANSWER]: WRONG_ODD }),
    ...student("class/b"),
    ...student("class/c", { [ANSWER]: odd("return [].slice();") }),
  });
  const options = ["--partial", "--seed", "7", "--chapters", "lists"];
  const whole = await grade(root, "whole", ...options);
  expect(whole.book).toMatchObject({
    seed: 7,
    partial: true,
    students: [{ score: 2.33, max: 3 }, { score: 3 }, { score: 2 }],
  });

  for (const index of [1, 2])
    await grade(root, `shard${index}`, ...options, "--shard", `${index}/2`);
  expect((await foldlings(root, "merge", "shard1", "--out", "merged")).stderr).toContain(
    "Shard 2/2 is missing",
  );
  expect((await foldlings(root, "merge", "shard1", "whole", "--out", "merged")).code).toBe(2);
  expect((await foldlings(root, "merge", "shard2", "shard1", "--out", "merged")).code).toBe(0);
  const outputs = (name) =>
    Object.entries(snapshot(`${root}/${name}`)).filter(([file]) => !file.startsWith("."));
  expect(outputs("merged")).toEqual(outputs("whole"));

  const again = await grade(write(root, student("class/c")), "whole", ...options);
  expect(again.stdout).toContain("Kept 2 unchanged results");
  expect(again.of("c").score).toBe(3);
});

test("--gradescope writes results.json for one submission, and --seed varies the inputs", async () => {
  const echo = double(
    "if (numbers.length !== 2) throw new Error(String(seen ??= numbers));\n  return numbers.flatMap((n) => [n * 2]);",
  );
  const root = makeCourse(
    student("class", { [`${DOUBLE}/exercise.ts`]: `let seen: unknown;\n${echo}` }),
  );
  const outputs = [];
  for (const seed of ["1", "2"]) {
    await grade(root, "out", "--gradescope", "--seed", seed);
    const results = JSON.parse(read(root, "out/results.json"));
    expect(results).toMatchObject({ score: 2, extra_data: { seed: Number(seed) } });
    expect(results.tests[0]).toEqual({
      name: "odd",
      number: "1.1",
      score: 1,
      max_score: 1,
      output: "Passed.",
      visibility: "visible",
    });
    outputs.push(results.tests[1].output);
  }
  expect(outputs[0]).not.toBe(outputs[1]);
});

test.each([
  [["nowhere", "--out", "out"], "no submissions"],
  [["class", "--out", "out", "--shard", "3/2"], "not a shard"],
  [["class", "--out", "out", "--gradescope"], "one submission"],
  [["class", "--out", "mine"], "not written by grade"],
])("grade %j is refused", async (args, message) => {
  const root = makeCourse({
    ...student("class/a"),
    ...student("class/b"),
    "mine/index.html": "mine",
  });
  expect(await foldlings(root, "grade", ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
