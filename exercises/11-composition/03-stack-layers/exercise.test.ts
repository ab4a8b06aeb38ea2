import fc from "fast-check";
import { countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Handler, type Layer, stackLayers } from "./exercise.ts";

const echo: Handler = (request) => request;
const tag =
  (name: string): Layer =>
  (next) =>
  (request) =>
    `${name}(${next(request)})`;

test("wraps a handler in a layer", () => {
  expect(stackLayers([tag("log")])(echo)("/home")).toBe("log(/home)");
});

test("the first layer is the outermost", () => {
  const site = stackLayers([tag("log"), tag("zip")])(echo);
  expect(site("/home")).toBe("log(zip(/home))");
});

test("with no layers, the handler answers as before", () => {
  expect(stackLayers([])(echo)("/home")).toBe("/home");
});

test("sets each layer up once, and not for every request", () => {
  const layer = countCalls(tag("log"));
  const site = stackLayers([layer])(echo);
  expect(layer.calls.map((args) => args.length)).toEqual([1]);
  site("/home");
  site("/shop");
  expect(layer.calls.length).toBe(1);
});

test("one stack can be used on two handlers", () => {
  const stack = stackLayers([tag("log"), tag("zip")]);
  const [first, second] = [stack(echo), stack(() => "404")];
  expect(first("/home")).toBe("log(zip(/home))");
  expect(second("/home")).toBe("log(zip(404))");
});

test("leaves the list unchanged", () => {
  expectUnchanged([tag("a"), tag("b")], (layers) => stackLayers(layers)(echo));
});

test("any number of layers nest in the order listed", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("log", "zip", "auth")), (names) => {
      const nested = [...names, "/"].join("(") + ")".repeat(names.length);
      expect(stackLayers(names.map(tag))(echo)("/")).toBe(nested);
    }),
  );
});
