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
const under =
  (folder: string): Middleware =>
  (next) =>
  (path) =>
    next(`/${folder}${path}`);

test("wraps the handler in a layer", () => {
  expect(wrapAll([tag("log")], page)("/home")).toBe("log(/home)");
});

test("the first layer is the outermost (so which goes on first?)", () => {
  expect(wrapAll([tag("log"), tag("cache")], page)("/home")).toBe(
    "log(cache(/home))",
  );
});

test("the first layer sees the request first, and may change its path", () => {
  expect(wrapAll([under("shop"), under("en")], page)("/mug")).toBe(
    "/en/shop/mug",
  );
});

test("a layer that is listed twice wraps twice", () => {
  const log = tag("log");
  expect(wrapAll([log, log], page)("/home")).toBe("log(log(/home))");
});

test("a layer can answer without calling the ones inside it", () => {
  const closed: Middleware = () => () => "closed";
  const site = wrapAll([tag("log"), closed, tag("cache")], page);
  expect(site("/home")).toBe("log(closed)");
});

test("a layer can call the ones inside it more than once", () => {
  const twice: Middleware = (next) => (path) => next(path) + next(path);
  expect(wrapAll([twice, tag("log")], page)("/")).toBe("log(/)log(/)");
});

test("an empty path or response is passed on like any other", () => {
  const silent: Middleware = () => () => "";
  expect(wrapAll([tag("log")], page)("")).toBe("log()");
  expect(wrapAll([silent], page)("/home")).toBe("");
});

test("an error from the handler reaches the caller", () => {
  const broken: Handler = () => {
    throw new Error("no such page");
  };
  const site = wrapAll([tag("log")], broken);
  expect(() => site("/home")).toThrow("no such page");
});

test("with no layers, behaves as the handler does", () => {
  expect(wrapAll([], (path) => `page ${path}`)("/home")).toBe("page /home");
});

test("applies each layer once, however many requests follow", () => {
  const layers = ["log", "guard", "cache"].map((name) => countCalls(tag(name)));
  const site = wrapAll(layers, page);
  site("/home");
  site("/shop");
  expect(
    layers.map((layer) => layer.calls.length),
    "These are the numbers of times that each layer was applied.",
  ).toEqual([1, 1, 1]);
});

test("each request reaches the handler once, even a repeated one", () => {
  const handler = countCalls(page);
  const site = wrapAll([tag("log")], handler);
  site("/home");
  site("/home");
  expect(
    handler.calls.map(([path]) => path),
    "These are the paths that the handler was given.",
  ).toEqual(["/home", "/home"]);
});

test("later changes to the array make no difference", () => {
  const layers = [tag("log")];
  const site = wrapAll(layers, page);
  layers.push(tag("cache"));
  expect(site("/home")).toBe("log(/home)");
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
