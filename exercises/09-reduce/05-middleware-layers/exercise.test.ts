import fc from "fast-check";
import { countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Handler, type Middleware, wrapAll } from "./exercise.ts";

const page: Handler = (path) => path;
const tag =
  (name: string): Middleware =>
  (next) =>
  (path) =>
    `${name}(${next(path)})`;

test("wraps the handler in a layer", () => {
  expect(wrapAll([tag("log")], page)("/home")).toBe("log(/home)");
});

test("the first layer is the outermost (so which goes on first?)", () => {
  const site = wrapAll([tag("log"), tag("cache")], page);
  expect(site("/home")).toBe("log(cache(/home))");
});

test("a layer can answer without calling the ones inside it", () => {
  const closed: Middleware = () => () => "closed";
  const site = wrapAll([tag("log"), closed, tag("cache")], page);
  expect(site("/home")).toBe("log(closed)");
});

test("with no layers, behaves as the handler does", () => {
  expect(wrapAll([], (path) => `page ${path}`)("/home")).toBe("page /home");
});

test("applies each layer once, however many requests follow", () => {
  const layer = countCalls(tag("cache"));
  const site = wrapAll([layer], page);
  site("/home");
  site("/shop");
  expect(layer.calls.length).toBe(1);
});

test("leaves the array unchanged", () => {
  expectUnchanged([tag("a"), tag("b")], (layers) => wrapAll(layers, page));
});

test("nests any number of layers in the order listed", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("a", "b", "c")), (names) => {
      const expected = [...names, "/"].join("(") + ")".repeat(names.length);
      expect(wrapAll(names.map(tag), page)("/")).toBe(expected);
    }),
  );
});
