import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { reorderList } from "./exercise.ts";

test("says how many to buy", () => {
  expect(reorderList([{ name: "toner", count: 1, minimum: 4 }])).toEqual([
    "3 x toner",
  ]);
});

test("leaves out an item that has plenty (map alone cannot drop it)", () => {
  expect(reorderList([{ name: "paper", count: 20, minimum: 10 }])).toEqual([]);
});

test("leaves out an item that is exactly at its minimum", () => {
  expect(reorderList([{ name: "paper", count: 10, minimum: 10 }])).toEqual([]);
});

test("keeps the order, and includes an item that has run out", () => {
  const stock = [
    { name: "tape", count: 0, minimum: 2 },
    { name: "pens", count: 9, minimum: 10 },
  ];
  expect(reorderList(stock)).toEqual(["2 x tape", "1 x pens"]);
});

test("writes the name and the number just as they are", () => {
  const stock = [{ name: "USB-C leads", count: 0, minimum: 1200 }];
  expect(reorderList(stock)).toEqual(["1200 x USB-C leads"]);
});

test("gives each item its own line, even if two are alike", () => {
  const tape = { name: "tape", count: 0, minimum: 2 };
  expect(reorderList([tape, tape])).toEqual(["2 x tape", "2 x tape"]);
});

test("makes up any shortfall, even from below zero or by a fraction", () => {
  const stock = [
    { name: "pens", count: -2, minimum: 0 },
    { name: "string", count: 1.5, minimum: 2 },
  ];
  expect(reorderList(stock)).toEqual(["2 x pens", "0.5 x string"]);
});

test("leaves its input unchanged", () => {
  const toner = { name: "toner", count: 1, minimum: 4 };
  expectUnchanged([toner], reorderList);
  const paper = { name: " Paper", count: 20, minimum: 10 };
  expectUnchanged(
    [toner, paper, { name: "wax", count: -2, minimum: 9 }],
    reorderList,
  );
});

test("lists the shortfall of every item that has one", () => {
  const item = fc.record({
    name: awkward.line(),
    count: awkward.integer(),
    minimum: awkward.integer({ min: 0 }),
  });
  fc.assert(
    fc.property(fc.array(item, { maxLength: 5 }), (stock) => {
      const expected = stock.flatMap(({ name, count, minimum }) =>
        count < minimum ? [`${minimum - count} x ${name}`] : [],
      );
      expect(reorderList(stock)).toEqual(expected);
    }),
  );
});
