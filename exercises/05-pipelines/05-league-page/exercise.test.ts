import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { leaguePage, type Team } from "./exercise.ts";

const team = (name: string, points: number, withdrawn = false): Team => ({
  name,
  points,
  withdrawn,
});
const three = () => [team("York", 9), team("Bath", 0), team("Leeds", 12)];

test("lists the teams with the most points first", () => {
  expect(leaguePage(three(), 1, 5)).toEqual([
    "1. Leeds (12)",
    "2. York (9)",
    "3. Bath (0)",
  ]);
});

test("sorts the whole table before it cuts out a page", () => {
  expect(leaguePage(three(), 1, 2)).toEqual(["1. Leeds (12)", "2. York (9)"]);
});

test("carries the positions on to later pages (what does slice do to indexes?)", () => {
  const two = [team("York", 9), team("Bath", 0)];
  expect(leaguePage(two, 2, 1)).toEqual(["2. Bath (0)"]);
  expect(leaguePage(three(), 2, 2)).toEqual(["3. Bath (0)"]);
  expect(leaguePage(three(), 2, 1)).toEqual(["2. York (9)"]);
});

test("puts level teams in order of name", () => {
  expect(leaguePage([team("York", 9), team("Bath", 9)], 1, 5)).toEqual([
    "1. Bath (9)",
    "2. York (9)",
  ]);
});

test("compares names with localeCompare (< puts all capitals first)", () => {
  expect(leaguePage([team("York", 9), team("eTown", 9)], 1, 5)).toEqual([
    "1. eTown (9)",
    "2. York (9)",
  ]);
});

test("leaves accents, capitals and digits to plain localeCompare", () => {
  const pairs = [
    ["Fulham", "Évian"],
    ["AFC", "afc"],
    ["afc", "AFC"],
    ["Club 9", "Club 10"],
    ["Ely B", "Ely"],
  ];
  for (const names of pairs) {
    const teams = names.map((name) => team(name, 9));
    const [first, second] = names.toSorted((a, b) => a.localeCompare(b));
    expect(leaguePage(teams, 1, 2)).toEqual([
      `1. ${first} (9)`,
      `2. ${second} (9)`,
    ]);
  }
});

test("puts a team with negative points below one with none", () => {
  expect(leaguePage([team("Bury", -12), team("York", 0)], 1, 5)).toEqual([
    "1. York (0)",
    "2. Bury (-12)",
  ]);
});

test("puts position 9 before position 10 (are you sorting text?)", () => {
  const teams = [..."ABCDEFGHIJKL"].map((name, i) => team(name, 20 - i));
  expect(leaguePage(teams, 1, 20).slice(8)).toEqual([
    "9. I (12)",
    "10. J (11)",
    "11. K (10)",
    "12. L (9)",
  ]);
});

test("tells two teams of the same name apart", () => {
  const teams = [team("City", 3), team("City", 5, true), team("City", 3)];
  expect(leaguePage(teams, 1, 5)).toEqual(["1. City (3)", "2. City (3)"]);
});

test("gives a withdrawn team no position and no room on the page", () => {
  const teams = [team("Hull", 30, true), ...three()];
  expect(leaguePage(teams, 1, 2)).toEqual(["1. Leeds (12)", "2. York (9)"]);
});

test("gives an empty page past the end", () => {
  expect(leaguePage(three(), 2, 3)).toEqual([]);
  expect(leaguePage(three(), 9, 2)).toEqual([]);
  expect(leaguePage([], 1, 2)).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(three(), (teams) => leaguePage(teams, 1, 2));
});

test("numbers by position, even if one record is listed twice", () => {
  const york = team("York", 9);
  expect(leaguePage([york, york], 1, 2)).toEqual([
    "1. York (9)",
    "2. York (9)",
  ]);
});

test("each page holds its own stretch of the whole table", () => {
  const anyTeam = fc.record({
    name: awkward.name({ with: ["Ely", "Évian", "$$", " York (B) "] }),
    points: fc.constantFrom(0, 1, 9, 10, -1, 0.5, 1000),
    withdrawn: fc.constantFrom(false, false, true),
  });
  const upTo = (max: number) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(
      fc.array(anyTeam),
      upTo(3),
      upTo(5),
      (teams, page, pageSize) => {
        const expected = teams
          .filter((t) => !t.withdrawn)
          .sort((a, b) => a.name.localeCompare(b.name))
          .sort((a, b) => b.points - a.points)
          .map((t, index) => `${index + 1}. ${t.name} (${t.points})`)
          .filter((_, index) => Math.floor(index / pageSize) === page - 1);
        expect(leaguePage(teams, page, pageSize)).toEqual(expected);
      },
    ),
  );
});
