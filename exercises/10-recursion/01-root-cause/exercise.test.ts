import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Failure, rootCause } from "./exercise.ts";

const because = (cause: Failure, message: string): Failure => ({
  message,
  cause,
});
const disk = { message: "disk full" };

test("gives the message of the cause", () => {
  expect(rootCause(because(disk, "no query"))).toBe("disk full");
});

test("a failure with no cause is its own root", () => {
  expect(rootCause(disk)).toBe("disk full");
});

test("follows a cause that has a cause", () => {
  expect(rootCause(because(because(disk, "no query"), "no page"))).toBe(
    "disk full",
  );
});

test("an empty message is still a message", () => {
  expect(rootCause(because({ message: "" }, "no page"))).toBe("");
  expect(rootCause(because(because(disk, ""), ""))).toBe("disk full");
});

test("a cause that is undefined is no cause", () => {
  expect(rootCause({ message: "disk full", cause: undefined })).toBe(
    "disk full",
  );
});

test("gives the message just as it is", () => {
  const message = " Error: disk full\n";
  expect(rootCause(because({ message }, "no page"))).toBe(message);
});

test("follows a chain of 200 failures, even if they all say the same", () => {
  const retries = Array.from({ length: 200 }, () => "retry failed");
  expect(rootCause(retries.reduce(because, disk))).toBe("disk full");
});

test("leaves its input unchanged", () => {
  expectUnchanged(because(disk, "no query"), rootCause);
});

test("finds the root under any number of failures", () => {
  const message = fc.constantFrom(
    "timeout",
    "no page",
    "",
    " ",
    "a: b",
    "a\nb",
  );
  fc.assert(
    fc.property(message, fc.array(message), (root, wrappers) => {
      expect(rootCause(wrappers.reduce(because, { message: root }))).toBe(root);
    }),
  );
});
