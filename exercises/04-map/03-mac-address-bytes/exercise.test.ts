import fc from "fast-check";
import { expect, test } from "vitest";
import { macBytes } from "./exercise.ts";

test("reads a part the same way wherever it stands (what else does map pass?)", () => {
  expect(macBytes("07:07:07:07:07:07")).toEqual([7, 7, 7, 7, 7, 7]);
});

test("reads 10 as sixteen, because the base is 16", () => {
  expect(macBytes("10:80")).toEqual([16, 128]);
});

test("reads the letters a to f, small or capital", () => {
  expect(macBytes("1a:ff:FF:0B")).toEqual([26, 255, 255, 11]);
});

test("keeps bytes that are zero", () => {
  expect(macBytes("00:01:00")).toEqual([0, 1, 0]);
});

test("reads back any bytes that were written as an address", () => {
  const bytes = fc.array(fc.nat(255), { minLength: 1, maxLength: 8 });
  const toHex = (byte: number) => byte.toString(16).padStart(2, "0");
  const addresses = bytes.map((list) => list.map(toHex).join(":"));
  fc.assert(
    fc.property(addresses, (address) => {
      expect(macBytes(address).map(toHex).join(":")).toBe(address);
    }),
  );
});
