import fc from "fast-check";
import { expect, test } from "vitest";
import { EditableText } from "./exercise.ts";

const edit = (start: number, end: number, text: string) =>
  `${new EditableText("abcdef").replace(start, end, text)}`;

test("replaces, inserts and deletes", () => {
  expect([edit(1, 3, "X"), edit(2, 2, "X"), edit(1, 3, "")]).toEqual([
    "aXdef",
    "abXcdef",
    "adef",
  ]);
});

test("changes the object itself, and returns it", () => {
  const line = new EditableText("port = 80");
  expect(line.replace(7, 9, "443")).toBe(line);
  expect([`${line}`, line.length]).toEqual(["port = 443", 10]);
});

test("counts negative indices from the end", () => {
  expect([edit(1, -1, "X"), edit(-2, 6, "X")]).toEqual(["aXf", "abcdX"]);
});

test("takes an index out of range to mean the nearest end", () => {
  expect([edit(-99, 1, "X"), edit(99, 99, "X")]).toEqual(["Xbcdef", "abcdefX"]);
});

test("removes nothing when the end falls before the start", () => {
  expect([edit(4, 2, "X"), edit(-1, 2, "X")]).toEqual(["abcdXef", "abcdeXf"]);
});

test("accepts an EditableText, even itself", () => {
  const line = new EditableText("ab");
  expect(`${line.replace(1, 1, line)}`).toBe("aabb");
});

test("slices as a string does", () => {
  const line = new EditableText("abcdef");
  expect(
    [line.slice(-2), line.slice(1, 3), line.slice(4, 2)].map(String),
  ).toEqual(["ef", "bc", ""]);
});

test("gives a slice that can be edited by itself", () => {
  const line = new EditableText("abc");
  const copy = line.slice().replace(0, 1, "X");
  expect([`${copy}`, `${line}`]).toEqual(["Xbc", "abc"]);
});

test("agrees with an array of characters, step by step", () => {
  const index = fc.integer({ min: -6, max: 6 });
  const step = fc.record({
    start: index,
    end: index,
    text: fc.constantFrom("", "X", "YZ"),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 4 }), (steps) => {
      const line = new EditableText("abcd");
      const model = [..."abcd"];
      for (const { start, end, text } of steps) {
        line.replace(start, end, text);
        model.splice(start, model.slice(start, end).length, ...text);
      }
      expect([`${line}`, line.length]).toEqual([model.join(""), model.length]);
    }),
  );
});
