import fc from "fast-check";
import { show } from "foldlings/kit";
import { expect, test } from "vitest";
import { Money } from "./exercise.ts";

const money = (text: string) => Money.parse(text);
const reprint = (text: string) => `${money(text)}`;

function expectRefused(...texts: string[]): void {
  for (const text of texts) {
    expect(() => money(text), `${show(text)} is not an amount.`).toThrow(
      RangeError,
    );
  }
}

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
  expect(["-0.05", "-1.25", "-0.5", "-0", "-0.00"].map(reprint)).toEqual([
    "-0.05",
    "-1.25",
    "-0.50",
    "0.00",
    "0.00",
  ]);
});

test.each(["", "-", "1.", ".5", "1.234", " 1", "+1", "1e3", "1,50"])(
  "refuses to parse '%s'",
  (text) => {
    expect(() => money(text)).toThrow(RangeError);
  },
);

test("refuses white space at either end, even a line break", () => {
  expectRefused("1 ", "1.5 ", "1\n", "\n1", "1\n2", "- 1");
});

test("refuses a sign or a point that is repeated or out of place", () => {
  expectRefused("--1", "1-", "1.-5", "-.5", "1.2.3", "1..5", "1.5.");
});

test("refuses a third decimal place, even when it is 0", () => {
  expectRefused("1.500");
});

test("refuses other ways to write a number (what does BigInt accept?)", () => {
  expectRefused("0x10", "0b1", "1,000", "1_000", "1.5p", "£1", "Infinity", "١");
});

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

test("is exact with thirty digits, in a debt and on either side of plus", () => {
  const nines = "9".repeat(30);
  const debt = money(`-${nines}.99`);
  expect(`${debt}`).toBe(`-${nines}.99`);
  expect(`${money("0.01").plus(debt)}`).toBe(`-${nines}.98`);
  expect(`${debt.plus(money("0.01"))}`).toBe(`-${nines}.98`);
});

test("is text in JSON", () => {
  expect(JSON.stringify([money("4.5")])).toBe('["4.50"]');
});

test("has the same text in JSON for a small debt and a huge amount", () => {
  expect(JSON.stringify(["-0.05", "90071992547409931.01"].map(money))).toBe(
    '["-0.05","90071992547409931.01"]',
  );
});

test("gives the spare pennies to the first parts", () => {
  expect(money("0.11").split(3).map(String)).toEqual(["0.04", "0.04", "0.03"]);
  expect(money("0.01").split(2).map(String)).toEqual(["0.01", "0.00"]);
});

test("splits a debt as it splits a credit", () => {
  expect(money("-1").split(3).map(String)).toEqual(["-0.34", "-0.33", "-0.33"]);
});

test("splits a debt that has fewer pennies than parts", () => {
  expect(money("-0.02").split(3).map(String)).toEqual([
    "-0.01",
    "-0.01",
    "0.00",
  ]);
});

test("gives as many parts as were asked for, even of nothing", () => {
  expect(money("0").split(2).map(String)).toEqual(["0.00", "0.00"]);
  expect(money("0.05").split(1).map(String)).toEqual(["0.05"]);
});

test("puts 10.00 before 9.99, and is not changed by being split", () => {
  const bill = money("19.99");
  expect(bill.split(2).map(String)).toEqual(["10.00", "9.99"]);
  expect(`${bill}`).toBe("19.99");
});

test("loses nothing by being split, printed, read and added up", () => {
  const size = (n: bigint) => (n < 0n ? -n : n);
  const written = (n: bigint) =>
    `${n < 0n ? "-" : ""}${size(n) / 100n}.${(size(n) / 10n) % 10n}${size(n) % 10n}`;
  const amount = fc.oneof(
    { withCrossShrink: true },
    fc.bigInt({ min: -999n, max: 999n }),
    fc.bigInt({ min: -(10n ** 24n), max: 10n ** 24n }),
  );
  fc.assert(
    fc.property(amount, fc.integer({ min: 1, max: 12 }), (pennies, ways) => {
      // Deal the pennies like cards: each part in turn gets the next one.
      const dealt = Array.from({ length: ways }, (_, index) => {
        const share = (size(pennies) + BigInt(ways - 1 - index)) / BigInt(ways);
        return written(pennies < 0n ? -share : share);
      });
      const parts = new Money(pennies).split(ways).map(String);
      const total = dealt.map(money).reduce((sum, part) => sum.plus(part));
      expect({ parts, total: `${total}` }).toEqual({
        parts: dealt,
        total: written(pennies),
      });
    }),
  );
});
