import fc from "fast-check";
import { countPulls } from "foldlings/kit";
import { expect, test } from "vitest";
import { toLines } from "./exercise.ts";

async function* stream<T>(items: Iterable<T>): AsyncGenerator<T> {
  for (const item of items) yield item;
}

async function toArray<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

const linesOf = (...chunks: string[]) => toArray(toLines(stream(chunks)));

test("splits a chunk into lines", async () => {
  expect(await linesOf("a\nb\n")).toEqual(["a", "b"]);
});

test("joins a line that is spread over several chunks", async () => {
  expect(await linesOf("a\n40", "4 ", "", "/old\n")).toEqual(["a", "404 /old"]);
});

test("yields a last line that has no ending", async () => {
  expect(await linesOf("a\nb")).toEqual(["a", "b"]);
});

test("keeps empty lines, and invents none", async () => {
  expect(await linesOf("\na\n", "\n")).toEqual(["", "a", ""]);
  expect(await linesOf("")).toEqual([]);
  expect(await linesOf()).toEqual([]);
});

test("drops a Windows ending, even one that is cut in two", async () => {
  expect(await linesOf("a\r\nb\r", "\nc")).toEqual(["a", "b", "c"]);
});

test("keeps spaces, and a carriage return that ends no line", async () => {
  expect(await linesOf(" a\rb \n", " \r")).toEqual([" a\rb ", " \r"]);
});

test("reads a chunk only when it needs one", async () => {
  const source = countPulls(["a\nb\n", "c\n", "d\n"]);
  const lines = toLines(stream(source));
  await lines.next();
  await lines.next();
  expect(source.pulls).toBe(1);
  await lines.next();
  expect(source.pulls).toBe(2);
});

test("closes the source when the consumer stops", async () => {
  const source = countPulls(["a\n", "b\n"]);
  for await (const _line of toLines(stream(source))) break;
  expect({ closed: source.closed }).toEqual({ closed: true });
});

test("lets an error from the source through", async () => {
  async function* failing() {
    yield "a\n";
    throw new Error("connection lost");
  }
  await expect(toArray(toLines(failing()))).rejects.toThrow("connection lost");
});

test("gives the same lines wherever the text is cut", async () => {
  const chunk = fc.constantFrom("a", "\n", "", "b\nc", "\r", "\n\n");
  await fc.assert(
    fc.asyncProperty(fc.array(chunk, { maxLength: 5 }), async (chunks) => {
      const text = chunks.join("").replaceAll("\r\n", "\n");
      const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
      expect(await linesOf(...chunks)).toEqual(
        lines.map((line) => line.replace("\n", "")),
      );
    }),
  );
});
