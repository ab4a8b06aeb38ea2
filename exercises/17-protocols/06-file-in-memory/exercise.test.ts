import fc from "fast-check";
import { expect, test } from "vitest";
import { MemoryFile } from "./exercise.ts";

test("reads on from where it stopped", () => {
  const file = new MemoryFile("abcdef");
  expect([file.read(2), file.read(1), file.tell(), file.read()]).toEqual([
    "ab",
    "c",
    3,
    "def",
  ]);
});

test("reads nothing for a size of 0, and the rest for a negative size", () => {
  const file = new MemoryFile("abc");
  expect([file.read(0), file.read(-2)]).toEqual(["", "abc"]);
});

test("moves only as far as it read", () => {
  const file = new MemoryFile("abc");
  expect([file.read(100), file.tell(), file.read(1)]).toEqual(["abc", 3, ""]);
});

test("keeps each newline, so a blank line differs from the end", () => {
  const file = new MemoryFile("\na\rb\r\n\nc");
  const lines = Array.from({ length: 5 }, () => file.readline());
  expect(lines).toEqual(["\n", "a\rb\r\n", "\n", "c", ""]);
});

test("writes over what is there, starting at 0", () => {
  const file = new MemoryFile("abcdef");
  expect([file.write("XY"), `${file}`, file.tell()]).toEqual([2, "XYcdef", 2]);
});

test("starts empty, and grows as it is written", () => {
  const file = new MemoryFile();
  file.write("abc");
  file.seek(2);
  file.write("XYZ");
  file.seek(0);
  expect(file.read()).toBe("abXYZ");
});

test("stays beyond the end when it reads there", () => {
  const file = new MemoryFile("ab");
  file.seek(5);
  expect([file.read(), file.readline(), file.tell()]).toEqual(["", "", 5]);
});

test("fills a gap with zeros, but only when there is text to write", () => {
  const file = new MemoryFile("ab");
  file.seek(4);
  expect([file.write(""), `${file}`]).toEqual([0, "ab"]);
  expect([file.write("c"), `${file}`]).toEqual([1, "ab\0\0c"]);
});

test("refuses a negative position, and stays where it was", () => {
  const file = new MemoryFile("ab");
  file.seek(1);
  expect(() => file.seek(-1)).toThrow(RangeError);
  expect(file.tell()).toBe(1);
});

test("loops from the position, and reads no further than it is asked", () => {
  const file = new MemoryFile("a\nb\n\nc");
  const [first] = file;
  expect([first, file.tell()]).toEqual(["a\n", 2]);
  // Asking for more lines than there are shows where the loop ends.
  const [second, third, fourth, fifth] = file;
  expect([second, third, fourth, fifth]).toEqual(["b\n", "\n", "c", undefined]);
});

test("agrees with an array of characters, step by step", () => {
  const text = fc.constantFrom("", "x", "\n", "ab\ncd", "e\n\n");
  const step = fc.oneof(
    fc.record({ read: fc.integer({ min: -1, max: 4 }) }),
    fc.record({ seek: fc.nat(8) }),
    fc.record({ write: text }),
    fc.constant("readline" as const),
  );
  fc.assert(
    fc.property(text, fc.array(step, { maxLength: 6 }), (start, steps) => {
      const file = new MemoryFile(start);
      const cells = [...start];
      let at = 0;
      const takeUntil = (enough: (taken: string) => boolean) => {
        let taken = "";
        while (at < cells.length && !enough(taken))
          taken += cells[at++] ?? "\0";
        return taken;
      };
      for (const step of steps) {
        if (step === "readline") {
          expect(file.readline()).toBe(takeUntil((s) => s.endsWith("\n")));
        } else if ("read" in step) {
          expect(file.read(step.read)).toBe(
            takeUntil((s) => s.length === step.read),
          );
        } else if ("seek" in step) {
          file.seek(step.seek);
          at = step.seek;
        } else {
          expect(file.write(step.write)).toBe(step.write.length);
          for (const character of step.write) cells[at++] = character;
        }
      }
      const whole = Array.from(cells, (cell) => cell ?? "\0").join("");
      expect([`${file}`, file.tell()]).toEqual([whole, at]);
    }),
  );
});
