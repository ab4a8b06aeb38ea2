import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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

test("gives a withdrawn team no position and no room on the page", () => {
  const teams = [team("Hull", 30, true), ...three()];
  expect(leaguePage(teams, 1, 2)).toEqual(["1. Leeds (12)", "2. York (9)"]);
});

test("gives an empty page past the end", () => {
  expect(leaguePage(three(), 2, 3)).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(three(), (teams) => leaguePage(teams, 1, 2));
});

test("the pages, end to end, make the whole table", () => {
  const ranked = [
    team("Ely", 21),
    team("Hull", 15, true),
    team("Bath", 9),
    team("York", 9),
    team("Derby", 0),
  ];
  const size = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(fc.shuffledSubarray(ranked), size, (teams, pageSize) => {
      const table = ranked
        .filter((t) => teams.includes(t) && !t.withdrawn)
        .map((t, index) => `${index + 1}. ${t.name} (${t.points})`);
      const pages = [1, 2, 3, 4].map((n) => leaguePage(teams, n, pageSize));
      expect(pages.flat()).toEqual(table);
    }),
  );
});
