import fc from "fast-check";
import { awkward } from "foldlings/kit";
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
  expect(edit(2, Infinity, "X")).toBe("abX");
  expect(`${new EditableText("abc").slice(-5, 99)}`).toBe("abc");
});

test("removes nothing when the end falls before the start", () => {
  expect([edit(4, 2, "X"), edit(-1, 2, "X")]).toEqual(["abcdXef", "abcdeXf"]);
});

test("takes an end of 0 to mean the very beginning", () => {
  expect([edit(0, 0, "X"), edit(-2, 0, "X")]).toEqual(["Xabcdef", "abcdXef"]);
  expect(`${new EditableText("abc").slice(0, 0)}`).toBe("");
});

test("drops the fraction from an index, as slice does", () => {
  expect(edit(1.5, 3, "X")).toBe("aXdef");
});

test("replaces at the index, not where the same characters first occur", () => {
  expect(`${new EditableText("abab").replace(2, 4, "X")}`).toBe("abX");
});

test("inserts text as it is (what does a string's replace do with $$?)", () => {
  expect([edit(1, 3, "$$"), edit(1, 3, "$&"), edit(0, 1, " \r\n")]).toEqual([
    "a$$def",
    "a$&def",
    " \r\nbcdef",
  ]);
});

test("counts as a string does, so an emoji takes two places", () => {
  const line = new EditableText("😀ab");
  expect([line.length, `${line.slice(2)}`]).toEqual([4, "ab"]);
  expect(`${line.replace(2, 3, "X")}`).toBe("😀Xb");
});

test("inserts a long text (how many arguments can a call take?)", () => {
  const line = new EditableText("ab");
  line.replace(1, 1, "x".repeat(150_000));
  expect(line.length).toBe(150_002);
});

test("accepts an EditableText, even itself", () => {
  const line = new EditableText("ab");
  expect(`${line.replace(1, 1, line)}`).toBe("aabb");
});

test("neither changes nor follows an EditableText that it is given", () => {
  const word = new EditableText("X");
  const line = new EditableText("ab").replace(1, 1, word);
  word.replace(0, 0, "Y");
  expect([`${line}`, `${word}`]).toEqual(["aXb", "YX"]);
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

test("gives a slice of its own even of everything, or of nothing", () => {
  const [full, empty] = [new EditableText("abc"), new EditableText("")];
  const slices = [full.slice(0), full.slice(0, 3), empty.slice()];
  full.replace(0, 0, "X");
  empty.replace(0, 0, "X");
  expect(slices.map(String)).toEqual(["abc", "abc", ""]);
});

test("can be given itself as the new text", () => {
  const line = new EditableText("abc");
  expect(`${line.replace(0, 1, line)}`).toBe("abcbc");
});

test("agrees with an array of characters, step by step", () => {
  const index = fc.integer({ min: -8, max: 8 });
  const anyText = awkward.text({ with: ["a"] });
  const step = fc.record({ start: index, end: index, text: anyText });
  fc.assert(
    fc.property(anyText, fc.array(step, { maxLength: 3 }), (initial, steps) => {
      const line = new EditableText(initial);
      const model = initial.split("");
      const slices: EditableText[] = [];
      const removed: string[] = [];
      for (const { start, end, text } of steps) {
        slices.push(line.slice(start, end));
        line.replace(start, end, text);
        const count = model.slice(start, end).length;
        removed.push(model.splice(start, count, ...text.split("")).join(""));
      }
      expect({
        text: `${line}`,
        length: line.length,
        slices: slices.map(String),
      }).toEqual({
        text: model.join(""),
        length: model.length,
        slices: removed,
      });
    }),
  );
});
