import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { grade, student, zip } from "../support/class.ts";
import { foldlings } from "../support/cli.ts";
import { COURSE, LATER, makeCourse, RIGHT, read, write } from "../support/fixture.ts";
import { snapshot } from "../support/workspace.ts";

test("whoever needs a look comes first, and the answers are laid out for copy detection", async () => {
  const root = makeCourse({
    ...student("class/fine", { [`${LATER}/exercise.ts`]: COURSE[`${LATER}/exercise.ts`] }),
    "class/moved.zip": zip({
      "<b>/odd.ts": 'export { odd } from "./a.ts";',
      "<b>/a.ts": RIGHT.odd,
    }),
    "class/torn.zip": "PK",
  });
  const { stdout, of } = await grade(root, "out");
  expect(stdout).toMatch(/^2 students need a look:\nRefused torn: .*damaged.*\nmoved: 1 of 4\n/);
  expect(stdout).toContain("Nobody handed in work for these chapters, which count as 0: promises.");
  expect(of("fine").notes).toEqual([]);
  expect(read(root, "out/index.html")).toMatch(
    /need a look.*>torn<.*>moved<.*&lt;b&gt;.*Students and exercises/s,
  );
  expect(read(root, "out/junit.xml").match(/<test(?![^>]* time="\d)/g)).toBeNull();

  const answers = snapshot(`${root}/out/answers`);
  expect(
    Object.keys(answers).map((name) => name.replace(/-\w{8}/, "").replaceAll("\\", "/")),
  ).toEqual([
    ...["double", "later", "odd"].map((id) => `starters/${id}.ts`),
    ...["fine/double", "fine/odd", "moved/odd"].map((name) => `students/${name}.ts`),
  ]);
  expect(Object.values(answers).at(-1)).toContain(RIGHT.odd);
});

test("an edited output or another class is kept as a backup, and a class that has grown needs none", async () => {
  const root = makeCourse({ "class/kim/odd.ts": RIGHT.odd });
  const again = async (changes) =>
    (await grade(write(root, changes), "out", "--chapters", "1")).stdout;
  const kept = () => Object.values(snapshot(`${root}/out/.foldlings/backups`));
  await again({});
  expect(await again({ "class/lee/odd.ts": RIGHT.odd })).not.toContain("is kept in");
  expect(await again({ "out/grades.csv": "my edits" })).toContain("is kept in");
  expect(kept()).toEqual(["my edits"]);

  const before = ["grades.csv", "grades.json"].map((name) => read(root, `out/${name}`));
  await again({ class: null, "class/pia/odd.ts": RIGHT.odd });
  expect(kept()).toEqual(expect.arrayContaining(before));
  expect(fs.readdirSync(path.join(root, "out/answers/students"))).toHaveLength(1);
});

test("shards that the first release wrote still merge, and can fill a roster", async () => {
  const root = makeCourse({ "roster.csv": "Login,Mark\nkim,\nlee,\nnia,\n" });
  const shards = [1, 2].map((index) =>
    fileURLToPath(new URL(`first-release/shard-${index}.json`, import.meta.url)),
  );
  const { stdout } = await foldlings(
    root,
    "merge",
    ...shards,
    "--out",
    "out",
    "--roster",
    "roster.csv",
    "--column",
    "mark",
  );
  expect(stdout).toContain("Refused nia");
  expect(read(root, "out/import.csv")).toBe("Login,Mark\nkim,4\nlee,3\nnia,\n");
  const [one, two] = shards.map((file) => JSON.parse(fs.readFileSync(file, "utf8")).students);
  expect(JSON.parse(read(root, "out/grades.json")).students).toEqual([one[0], two[0], one[1]]);
});
