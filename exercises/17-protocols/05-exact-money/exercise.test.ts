import fc from "fast-check";
import { expect, test } from "vitest";
import { Money } from "./exercise.ts";

const money = (text: string) => Money.parse(text);
const reprint = (text: string) => `${money(text)}`;

test("prints pennies with two decimal places", () => {
  expect([1999n, 5n, 0n].map((n) => `${new Money(n)}`)).toEqual([
    "19.99",
    "0.05",
    "0.00",
  ]);
});

test("reads no, one or two decimal places", () => {
  expect(["12", "4.5", "4.05", "007"].map(reprint)).toEqual([
    "12.00",
    "4.50",
    "4.05",
    "7.00",
  ]);
});

test("keeps the sign of a small debt, and gives zero none", () => {
  expect(["-0.05", "-1.25", "-0"].map(reprint)).toEqual([
    "-0.05",
    "-1.25",
    "0.00",
  ]);
});

test.each(["", "-", "1.", ".5", "1.234", " 1", "+1", "1e3", "1,50"])(
  "refuses to parse '%s'",
  (text) => {
    expect(() => money(text)).toThrow(RangeError);
  },
);

test("adds exactly, and changes neither amount", () => {
  const [a, b] = [money("0.1"), money("0.2")];
  expect([a.plus(b), a, b].map(String)).toEqual(["0.30", "0.10", "0.20"]);
});

test("is exact beyond what a float can hold", () => {
  const huge = money("90071992547409931.01");
  expect(`${huge.plus(money("0.01"))}`).toBe("90071992547409931.02");
  expect(huge.split(2).map(String)).toEqual([
    "45035996273704965.51",
    "45035996273704965.50",
  ]);
});

test("is text in JSON", () => {
  expect(JSON.stringify([money("4.5")])).toBe('["4.50"]');
});

test("gives the spare pennies to the first parts", () => {
  expect(money("0.11").split(3).map(String)).toEqual(["0.04", "0.04", "0.03"]);
  expect(money("0.01").split(2).map(String)).toEqual(["0.01", "0.00"]);
});

test("splits a debt as it splits a credit", () => {
  expect(money("-1").split(3).map(String)).toEqual(["-0.34", "-0.33", "-0.33"]);
});

test("loses nothing by being split, printed, read and added up", () => {
  fc.assert(
    fc.property(
      fc.bigInt({ min: -999n, max: 999n }),
      fc.integer({ min: 1, max: 5 }),
      (pennies, ways) => {
        const whole = new Money(pennies);
        const parts = whole.split(ways).map(String).map(money);
        expect(parts).toHaveLength(ways);
        expect(`${parts.reduce((sum, part) => sum.plus(part))}`).toBe(
          `${whole}`,
        );
      },
    ),
  );
});
