import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { MemoryFile } from "./exercise.ts";

/** The lines that a loop gives. It gives up on a loop that never ends. */
function linesOf(file: MemoryFile): string[] {
  const lines: string[] = [];
  for (const line of file) {
    if (lines.push(line) > 30) break;
  }
  return lines;
}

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

test("ends a line at a newline, and at no other character", () => {
  expect(new MemoryFile("a\0b\u2028c\nd").readline()).toBe("a\0b\u2028c\n");
});

test("gives each file a position of its own", () => {
  const [first, second] = [new MemoryFile("abc"), new MemoryFile("xyz")];
  expect([first.read(2), second.read(1), first.tell()]).toEqual(["ab", "x", 2]);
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

test("writes any text as it is, even $$, a space or a zero character", () => {
  const file = new MemoryFile("abc");
  for (const text of ["$$", " ", "\0"]) file.write(text);
  expect(`${file}`).toBe("$$ \0");
});

test("counts as string indices do, so an emoji takes two places", () => {
  const file = new MemoryFile("😀abcd");
  expect([file.read(2), file.tell()]).toEqual(["😀", 2]);
  expect([file.write("😀"), file.tell(), `${file}`]).toEqual([2, 4, "😀😀cd"]);
});

test("stays beyond the end when it reads there", () => {
  const file = new MemoryFile("ab");
  file.seek(5);
  expect([file.read(), file.readline(), file.tell()]).toEqual(["", "", 5]);
});

test("can seek as far as any integer, and the text does not grow", () => {
  const file = new MemoryFile("ab");
  file.seek(2 ** 32);
  expect([file.tell(), file.read(1), `${file}`]).toEqual([2 ** 32, "", "ab"]);
});

test("fills a gap with zeros, but only when there is text to write", () => {
  const file = new MemoryFile("ab");
  file.seek(4);
  expect([file.write(""), `${file}`, file.tell()]).toEqual([0, "ab", 4]);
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

test("loops over whole lines, with no empty one after a final newline", () => {
  expect(linesOf(new MemoryFile("a\r\nb\n"))).toEqual(["a\r\n", "b\n"]);
});

test("loops over nothing at or beyond the end, and does not move", () => {
  expect(linesOf(new MemoryFile(""))).toEqual([]);
  const file = new MemoryFile("ab");
  file.seek(5);
  expect([linesOf(file), file.tell()]).toEqual([[], 5]);
});

test("loops on from the position when the loop's body has moved it", () => {
  const file = new MemoryFile("a\nb\nc\nd\n");
  const lines = file[Symbol.iterator]();
  expect([lines.next().value, file.readline(), lines.next().value]).toEqual([
    "a\n",
    "b\n",
    "c\n",
  ]);
  file.seek(0);
  expect(lines.next().value, "The file has gone back to 0.").toBe("a\n");
});

test("loops over text that is written while the loop is under way", () => {
  const file = new MemoryFile("a\nb\n");
  const lines = file[Symbol.iterator]();
  lines.next();
  file.write("X\nY\n");
  file.seek(2);
  expect([lines.next().value, lines.next().value]).toEqual(["X\n", "Y\n"]);
});

test("agrees with an array of characters, step by step", () => {
  const text = awkward.text({ with: ["\n", "\0"] });
  const step = fc.oneof(
    fc.record({ read: fc.integer({ min: -2, max: 4 }) }),
    fc.record({ seek: fc.nat(8) }),
    fc.record({ write: text }),
    fc.constantFrom("readline", "loop"),
  );
  fc.assert(
    fc.property(text, fc.array(step, { maxLength: 6 }), (start, steps) => {
      const file = new MemoryFile(start);
      const cells = start.split("");
      let at = 0;
      const takeUntil = (enough: (taken: string) => boolean) => {
        let taken = "";
        while (at < cells.length && !enough(taken))
          taken += cells[at++] ?? "\0";
        return taken;
      };
      const takeLine = () => takeUntil((s) => s.endsWith("\n"));
      for (const step of steps) {
        if (step === "readline") {
          expect(file.readline()).toBe(takeLine());
        } else if (step === "loop") {
          const lines: string[] = [];
          while (at < cells.length) lines.push(takeLine());
          expect(linesOf(file)).toEqual(lines);
        } else if ("read" in step) {
          expect(file.read(step.read)).toBe(
            takeUntil((s) => s.length === step.read),
          );
        } else if ("seek" in step) {
          file.seek(step.seek);
          at = step.seek;
        } else {
          expect(file.write(step.write)).toBe(step.write.length);
          for (const character of step.write.split("")) cells[at++] = character;
        }
      }
      const whole = Array.from(cells, (cell) => cell ?? "\0").join("");
      expect([`${file}`, file.tell()]).toEqual([whole, at]);
    }),
  );
});
