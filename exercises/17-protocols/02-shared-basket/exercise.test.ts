import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { Basket } from "./exercise.ts";

test("keeps each basket's items apart", () => {
  const [first, second] = [new Basket(), new Basket()];
  first.add("mug");
  second.add("kettle");
  first.add("teapot");
  expect([first.items(), second.items()]).toEqual([
    ["mug", "teapot"],
    ["kettle"],
  ]);
});

test("numbers baskets one after another (who owns the counter?)", () => {
  const baskets = Array.from({ length: 12 }, () => new Basket());
  expect(
    baskets.map((basket) => basket.id - baskets[0].id),
    "These are the ids of twelve new baskets, less the id of the first.",
  ).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
});

test("takes its id when it is made, not when it is first asked", () => {
  const [first, second] = [new Basket(), new Basket()];
  expect(second.id).toBe(first.id + 1);
});

test("changes no id when an item is added", () => {
  const [first, second] = [new Basket(), new Basket()];
  const id = first.id;
  first.add("mug");
  expect([first.id, second.id, new Basket().id]).toEqual([id, id + 1, id + 2]);
});

test("keeps its items when another basket is made", () => {
  const first = new Basket();
  first.add("mug");
  const second = new Basket();
  expect([first.items(), second.items()]).toEqual([["mug"], []]);
});

test("is not changed through the array that it returns", () => {
  const basket = new Basket();
  basket.add("mug");
  basket.items().push("piano");
  expect(basket.items()).toEqual(["mug"]);
});

test("is not changed through that array while it is empty, either", () => {
  const basket = new Basket();
  basket.items().push("piano");
  expect([basket.items(), new Basket().items()]).toEqual([[], []]);
});

test("lists an item that was added after the last look", () => {
  const basket = new Basket();
  basket.items();
  basket.add("mug");
  expect(basket.items()).toEqual(["mug"]);
});

test("lists every item just as it was added, repeats and all", () => {
  const basket = new Basket();
  const items = ["mug", "mug", "", " Pots, pans ", "mug"];
  for (const item of items) basket.add(item);
  expect(basket.items()).toEqual(items);
});

test("shows nothing but its id to Object.keys", () => {
  const basket = new Basket();
  basket.add("mug");
  expect(Object.keys(basket).filter((key) => key !== "id")).toEqual([]);
});

test("a subclass's baskets take their ids from the same counter", () => {
  class Gift extends Basket {}
  const baskets = [new Basket(), new Gift(), new Basket()];
  expect(baskets.map(({ id }) => id - baskets[0].id)).toEqual([0, 1, 2]);
});

test("behaves like separate arrays, whoever adds what", () => {
  const step = fc.record({
    basket: fc.nat(2),
    add: awkward.name({ with: ["mug", " a, b\n"] }),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      const model: string[][] = [[], [], []];
      const baskets = model.map(() => new Basket());
      for (const { basket, add } of steps) {
        baskets[basket].items().push("piano");
        baskets[basket].add(add);
        model[basket].push(add);
      }
      expect(baskets.map((basket) => basket.items())).toEqual(model);
    }),
  );
});
