import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCourse } from "../../scripts/course/course.ts";
import { unpack } from "../../scripts/grade/archives/unpack.ts";
import { schemeOf } from "../../scripts/grade/scheme.ts";
import { workFinder } from "../../scripts/grade/work/find-work.ts";
import { refusalOf, workNotes } from "../../scripts/grade/work/notes.ts";
import { ALL_RIGHT, tarGz, under, zip } from "../support/class.ts";
import { COURSE, DOUBLE, LATER, makeCourse, ODD, RIGHT, WRONG_ODD } from "../support/fixture.ts";

const course = loadCourse(makeCourse());
const { known } = schemeOf(course, course.exercises);
const findWork = workFinder(known);
const ANSWER = `${ODD}/exercise.ts`;
const STARTERS = Object.fromEntries(Object.keys(ALL_RIGHT).map((name) => [name, COURSE[name]]));

/** What would be graded in a zip of these files, and what the instructor would be told. */
async function found(files, graded = known) {
  const bytes = files instanceof Uint8Array ? files : zip(files);
  const item = { kind: "file", name: "a.zip", size: bytes.length, read: async () => bytes };
  const upload = await unpack([["", item]]);
  const work = findWork(upload.code);
  const texts = [...work.choices].map(([id, { chosen }]) => [id, work.lookup.textOf(chosen.path)]);
  return {
    answers: Object.fromEntries(texts),
    notes: workNotes(upload, work, graded, known).join("\n"),
    refused: refusalOf(upload, work),
    work,
  };
}

const renamed = (from, to, files = ALL_RIGHT) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name.replace(from, to), text]));

test.each([
  ["as it was handed out", ALL_RIGHT],
  [
    "in a whole clone",
    under("fp-main", {
      ...COURSE,
      ...ALL_RIGHT,
      "scripts/pages/exercise.ts": RIGHT.odd,
      "package.json": "",
    }),
  ],
  ["in a zip in a zip", { "a/b.zip": zip({ "c.zip": zip(ALL_RIGHT) }) }],
  ["in a tar", await tarGz(under(".", ALL_RIGHT))],
  ["in a tar in a zip", { "a.tar.gz": await tarGz(under("x".repeat(120), ALL_RIGHT)) }],
  ["in a zip with a / entry", { "/": "", ...under("", ALL_RIGHT) }],
  ["in two equal copies", { ...ALL_RIGHT, ...under("backup", ALL_RIGHT) }],
])("work %s is found, and needs no note", async (_, files) => {
  expect(await found(files)).toMatchObject({ answers: RIGHT, notes: "", refused: undefined });
});

test.each([
  ["Exercises/", renamed("exercises", "Exercises")],
  ["exercises-mine/", renamed("exercises", "exercises-mine")],
  ["the chapters' folders alone", renamed("exercises/", "")],
  ["01-odd DONE/", renamed("01-odd", "01-odd DONE")],
  ["Exercise.ts", renamed("exercise.ts", "Exercise.ts")],
  ["exercise.ts.txt", renamed("exercise.ts", "exercise.ts.txt")],
  ["files named by id", renamed(/.*-(\w+)\/exercise/, "$1")],
  [
    "files named anyhow",
    { "a.ts": RIGHT.odd, "exercise.ts": RIGHT.double, "exercise-1.ts": RIGHT.later },
  ],
  [
    "a zip for each exercise",
    Object.fromEntries(
      Object.entries(RIGHT).map(([id, text]) => [`${id}.zip`, zip({ "exercise.ts": text })]),
    ),
  ],
  ["a folder below the starters", { ...COURSE, ...under("mine/new", ALL_RIGHT) }],
  ["exercises 2/", { ...STARTERS, ...renamed("exercises", "exercises 2") }],
  ["01-lists copy/", { ...STARTERS, ...renamed("01-lists", "01-lists copy") }],
  ["exercise (1).ts", { ...STARTERS, ...renamed("exercise.ts", "exercise (1).ts") }],
  ["the book's zip", { ...STARTERS, "answers.zip": zip(ALL_RIGHT) }],
])("work in %s is found, with a note", async (_, files) => {
  expect(await found(files)).toMatchObject({
    answers: RIGHT,
    notes: expect.stringMatching(/^Found outside the usual place, and graded: odd in [^\n]*$/),
  });
});

test("the solutions, mistakes and lessons in a clone are nobody's work", async () => {
  const clone = { ...COURSE, "chapters/01-lists/odd.ts": RIGHT.odd };
  for (const files of [clone, { ...clone, ...renamed("solutions", "solutions copy", clone) }]) {
    const { answers, notes } = await found(files);
    expect(Object.values(answers)).toEqual(Object.values(STARTERS));
    expect(notes).toBe("Every answer is still the starter.");
  }
});

test("two different worked copies are named, with the rule that chose", async () => {
  const { answers, notes } = await found({ ...ALL_RIGHT, [`old/${ANSWER}`]: WRONG_ODD });
  expect(answers).toEqual(RIGHT);
  expect(notes).toContain(`${ANSWER} was graded, and not old/${ANSWER}. A copy with no todo()`);
  const stale = await found({
    [ANSWER]: `// Older.\n${COURSE[ANSWER]}`,
    [`new/${ANSWER}`]: RIGHT.odd,
  });
  expect(stale.answers.odd).toBe(RIGHT.odd);
});

test("a helper is not taken for a rival, but copies that differ only in one are", async () => {
  const files = {
    ...ALL_RIGHT,
    [ANSWER]: 'export { odd } from "./odd.ts";',
    [`${ODD}/odd.ts`]: RIGHT.odd,
  };
  expect((await found(files)).notes).toBe("");
  const other = under("b", { ...files, [`${ODD}/odd.ts`]: WRONG_ODD });
  expect((await found({ ...files, ...other })).notes).toContain("different worked copies");
});

test.each([
  [
    "a legacy code page",
    { ...ALL_RIGHT, [ANSWER]: Buffer.from(`// größe\n${RIGHT.odd}`, "latin1") },
    /Windows-1252: .*01-odd/,
  ],
  [
    "a missing chapter",
    { [ANSWER]: RIGHT.odd },
    /Nothing was handed in for these chapters: promises/,
  ],
  [
    "other files",
    { ...ALL_RIGHT, "essay.pdf": "", "odd.js": "", "b.rar": "" },
    /b\.rar.*\n.*odd\.js, essay\.pdf/,
  ],
  [
    "a damaged zip beside the work",
    { ...ALL_RIGHT, "old.zip": "PK" },
    /old\.zip was left out.*damaged/,
  ],
])("%s gets a note", async (_, files, note) => {
  expect(await found(files)).toMatchObject({
    notes: expect.stringMatching(note),
    refused: undefined,
  });
});

test("work for other chapters only gets a note", async () => {
  const { notes } = await found({ [`${LATER}/exercise.ts`]: RIGHT.later }, known.slice(0, 2));
  expect(notes).toBe("The only work is for chapters that were not graded: promises.");
});

test.each([
  ["a closed archive", { ...STARTERS, "mine.7z": "" }, /mine\.7z.*Ask for a zip/],
  ["a damaged archive", { ...STARTERS, "mine.zip": "PK" }, /mine\.zip.*damaged/],
])("starters beside %s are refused, and not given 0", async (_, files, reason) => {
  expect((await found(files)).refused).toMatch(reason);
});

test.each([
  ["with decomposed accents", (name) => Buffer.from(name.normalize("NFD"))],
  ["in UTF-8 without the flag", (name) => Buffer.from(name)],
  ["in the code page of DOS", (name) => Buffer.from(name.replace("öß", "\x94\xe1"), "latin1")],
  ["in the code page of Windows", (name) => Buffer.from(name, "latin1")],
])("a helper is found whose name is stored %s", async (_, encode) => {
  const stored = encode("größe");
  const stand = "q".repeat(stored.length);
  const plain = Buffer.from(
    zip({ [ANSWER]: 'import "./größe.ts";', [`${ODD}/${stand}.ts`]: "helper" }),
  );
  const bytes = Buffer.from(
    plain.toString("latin1").replaceAll(stand, stored.toString("latin1")),
    "latin1",
  );
  const { work } = await found(bytes);
  expect([...work.lookup.withHelpers(ANSWER).values()][1]).toBe("helper");
});

test("wrapping, renaming or duplicating folders never changes an answer in silence", async () => {
  const helped = {
    ...COURSE,
    ...ALL_RIGHT,
    [`${DOUBLE}/exercise.ts`]: 'export { double } from "./twice.ts";',
    [`${DOUBLE}/twice.ts`]: RIGHT.double,
  };
  const whole = ({ work }) =>
    known.map(({ id }) => [
      ...work.lookup.withHelpers(work.choices.get(id)?.chosen.path ?? "").values(),
    ]);
  const expected = whole(await found(helped));
  const rename = fc.constantFrom(
    ...[" copy", " 2", " (1)", "-mine", " DONE", "_old"].map((mark) => (name) => name + mark),
    (name) => `Copy of ${name}`,
    (name) => name.toUpperCase(),
    (name) => name.replaceAll("-", "_"),
    (name) => name.replace(/^\d+-/, ""),
  );
  const moves = (files, pick, change) => {
    const folders = [
      ...new Set(
        Object.keys(files)
          .filter((name) => /exercise\.ts$/.test(name))
          .flatMap((name) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))),
      ),
    ];
    const folder = folders[pick % folders.length];
    const to = path.posix.join(path.posix.dirname(folder), change(path.posix.basename(folder)));
    return Object.keys(files)
      .filter((name) => name.startsWith(`${folder}/`))
      .map((name) => [name, to + name.slice(folder.length)]);
  };
  const copy = (files, pairs, textOf = (name) => files[name]) =>
    Object.fromEntries(pairs.map(([from, to]) => [to, textOf(from)]));
  const without = (files, pairs) =>
    Object.fromEntries(
      Object.entries(files).filter(([name]) => !pairs.some(([from]) => from === name)),
    );
  const STEPS = {
    wrap: (files, _, pick) =>
      under(["Week 1", "Desktop", "solutions", "exercises", "odd"][pick % 5], files),
    rename: (files, pairs) => ({ ...without(files, pairs), ...copy(files, pairs) }),
    duplicate: (files, pairs) => ({ ...copy(files, pairs), ...files }),
    keepDraft: (files, pairs) => ({
      ...copy(files, pairs, (name) => `${files[name]}\n// A draft.`),
      ...files,
    }),
    keepStarters: (files) => ({ ...STARTERS, ...files }),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(20), rename);
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 5 }), async (steps) => {
      const files = steps.reduce(
        (sofar, [kind, pick, change]) => STEPS[kind](sofar, moves(sofar, pick, change), pick),
        helped,
      );
      const result = await found(files);
      if (
        steps.some(([kind]) => kind === "keepDraft") &&
        result.notes.includes("different worked copies")
      )
        return;
      expect(whole(result), result.notes).toEqual(expected);
    }),
    { numRuns: 120 },
  );
});
