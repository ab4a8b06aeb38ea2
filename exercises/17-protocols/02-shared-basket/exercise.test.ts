import fc from "fast-check";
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
  const baskets = [new Basket(), new Basket(), new Basket()];
  expect(baskets.map((basket) => basket.id - baskets[0].id)).toEqual([0, 1, 2]);
});

test("is not changed through the array that it returns", () => {
  const basket = new Basket();
  basket.add("mug");
  basket.items().push("piano");
  expect(basket.items()).toEqual(["mug"]);
});

test("shows nothing but its id to Object.keys", () => {
  const basket = new Basket();
  basket.add("mug");
  expect(Object.keys(basket).filter((key) => key !== "id")).toEqual([]);
});

test("behaves like separate arrays, whoever adds what", () => {
  const step = fc.record({
    basket: fc.nat(2),
    add: fc.constantFrom("mug", "kettle"),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      const model: string[][] = [[], [], []];
      const baskets = model.map(() => new Basket());
      for (const { basket, add } of steps) {
        baskets[basket].add(add);
        model[basket].push(add);
      }
      expect(baskets.map((basket) => basket.items())).toEqual(model);
    }),
  );
});
