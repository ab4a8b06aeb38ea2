import fc from "fast-check";
import { expect, test } from "vitest";
import { expandPath } from "./exercise.ts";

const expand = (typed: string): string =>
  expandPath(typed, "/srv/shop", "/home/you");

test("a relative path starts from cwd", () => {
  expect(expand("logs/today.txt")).toBe("/srv/shop/logs/today.txt");
});

test("an empty path is cwd itself", () => {
  expect(expand("")).toBe("/srv/shop");
});

test("an absolute path ignores cwd (join or resolve?)", () => {
  expect(expand("/etc/hosts")).toBe("/etc/hosts");
});

test("~/reports is under home (is what follows the ~ absolute?)", () => {
  expect(expand("~/reports")).toBe("/home/you/reports");
});

test("~ alone is home", () => {
  expect(expand("~")).toBe("/home/you");
});

test("any other ~ is an ordinary character", () => {
  expect(expand("~draft.txt")).toBe("/srv/shop/~draft.txt");
  expect(expand("old~/notes.txt~")).toBe("/srv/shop/old~/notes.txt~");
});

test("tidies the result, wherever it starts from", () => {
  expect(expand("../logs/")).toBe("/srv/logs");
  expect(expand("/etc/./ssh/")).toBe("/etc/ssh");
  expect(expand("~/.ssh/../foo/")).toBe("/home/you/foo");
});

test("a doubled slash after the ~ still means home", () => {
  expect(expand("~//reports")).toBe("/home/you/reports");
});

test("uses the cwd and home that it is given", () => {
  const names = fc.constantFrom("a", ".ssh", "b/c");
  const folders = fc.constantFrom("/tmp", "/var/www", "/Users/you");
  fc.assert(
    fc.property(names, folders, folders, (name, cwd, home) => {
      expect(expandPath(name, cwd, home)).toBe(`${cwd}/${name}`);
      expect(expandPath(`~/${name}`, cwd, home)).toBe(`${home}/${name}`);
    }),
  );
});
