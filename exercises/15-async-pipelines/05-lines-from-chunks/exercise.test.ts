import fc from "fast-check";
import { awkward, countPulls, settle, soon } from "foldlings/kit";
import { expect, test } from "vitest";
import { toLines } from "./exercise.ts";

async function* stream<T>(items: Iterable<T>): AsyncGenerator<T> {
  for (const item of items) yield item;
}

/** A source with `next` and nothing else. An iterator need not have `return`. */
function bare<T>(items: Iterable<T>): AsyncIterable<T> {
  const source = stream(items);
  return { [Symbol.asyncIterator]: () => ({ next: () => source.next() }) };
}

async function toArray<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

const linesOf = (...chunks: string[]) => soon(toArray(toLines(stream(chunks))));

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
  expect(await linesOf("a\r", "", "\n", "\r", "\n")).toEqual(["a", ""]);
});

test("keeps spaces, and a carriage return that ends no line", async () => {
  expect(await linesOf(" a\rb \n", " \r")).toEqual([" a\rb ", " \r"]);
});

test("keeps a carriage return at the end of a chunk, if text follows", async () => {
  expect(await linesOf("a\r", "b\n", "\r")).toEqual(["a\rb", "\r"]);
});

test("only one carriage return belongs to the ending", async () => {
  expect(await linesOf("a\r\r\n", "b\r", "\r", "\n")).toEqual(["a\r", "b\r"]);
});

test("yields a last line that is only white space", async () => {
  expect(await linesOf("a\n", " \t")).toEqual(["a", " \t"]);
});

test("treats every other character as ordinary text", async () => {
  const line = "\ufeffa\u2028b\u2029c\fd\ve\u0085f\0";
  expect(await linesOf(`${line}\n`, line)).toEqual([line, line]);
});

test("joins an emoji that is cut in two", async () => {
  expect(await linesOf("😀".slice(0, 1), "😀".slice(1))).toEqual(["😀"]);
});

test("copes with a huge chunk (too many lines to spread into a call)", async () => {
  const lines = toLines(stream(["\n".repeat(150_000)]));
  expect(await soon(lines.next())).toEqual({ done: false, value: "" });
});

test("reads a chunk only when it needs one", async () => {
  const source = countPulls(["a\nb\n", "\n", "c", "\r\nd", "\n", "e\n"]);
  const lines = toLines(stream(source));
  for (const [asked, needed] of [0, 1, 1, 2, 4, 5].entries()) {
    if (asked > 0)
      expect(await soon(lines.next())).toMatchObject({ done: false });
    await settle();
    const note = `This counts the chunks read. Lines asked for: ${asked}.`;
    expect(source.pulls, note).toBe(needed);
  }
});

test("closes the source when the consumer stops, at any line", async () => {
  for (const wanted of [1, 2, 3]) {
    const source = countPulls(["a\nb\nc", "\nd", "\n"]);
    const lines = toLines(stream(source));
    for (let taken = 0; taken < wanted; taken++) await soon(lines.next());
    expect(
      await soon(lines.return(undefined)),
      "Once it is stopped, toLines should finish and yield nothing more.",
    ).toEqual({ done: true });
    expect({ closed: source.closed }).toEqual({ closed: true });
  }
});

test("waits for the source to finish closing", async () => {
  let closed = false;
  async function* slowToClose() {
    try {
      yield "a\n";
    } finally {
      await settle();
      closed = true;
    }
  }
  const lines = toLines(slowToClose());
  expect(await soon(lines.next())).toEqual({ done: false, value: "a" });
  await lines.return(undefined);
  expect({ closed }).toEqual({ closed: true });
});

test("can stop early on a source that has nothing to close", async () => {
  const lines = toLines(bare(["a\n", "b\n"]));
  expect(await soon(lines.next())).toEqual({ done: false, value: "a" });
  expect(await soon(lines.return(undefined))).toEqual({ done: true });
});

test("lets the very same error through, and no unfinished line", async () => {
  for (const error of [new TypeError("connection lost"), undefined]) {
    async function* failing() {
      yield "a\nunfinis";
      throw error;
    }
    const lines = toLines(failing());
    expect(await soon(lines.next())).toEqual({ done: false, value: "a" });
    await expect(soon(lines.next())).rejects.toBe(error);
  }
});

test("keeps two files apart when they are read side by side", async () => {
  const first = toLines(stream(["a\nb\nc", "d\n"]));
  await soon(first.next());
  expect(await linesOf("long line\nx", "y")).toEqual(["long line", "xy"]);
  expect(await soon(toArray(first))).toEqual(["b", "cd"]);
});

test("gives the same lines wherever the text is cut", async () => {
  const chunk = fc.oneof(
    fc.constantFrom("a", "\n", "", "\r"),
    awkward.text({ with: ["\n", "\r", "\r\n"] }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(chunk, { maxLength: 4 }), async (chunks) => {
      const text = chunks.join("").replaceAll("\r\n", "\n");
      const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
      expect(await linesOf(...chunks)).toEqual(
        lines.map((line) => line.replace("\n", "")),
      );
    }),
  );
});
