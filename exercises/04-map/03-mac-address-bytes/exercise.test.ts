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
  expect(macBytes("AB:CD:EF:aB")).toEqual([171, 205, 239, 171]);
});

test("keeps bytes that are zero", () => {
  expect(macBytes("00:01:00")).toEqual([0, 1, 0]);
});

test("reads an address of any length, from one part up", () => {
  expect(macBytes("2a")).toEqual([42]);
  expect(macBytes(`${"01:".repeat(19)}01`)).toEqual(Array(20).fill(1));
});

test("reads back any bytes that were written as an address", () => {
  const digit = fc.constantFrom(..."0123456789abcdefABCDEF");
  const part = fc.tuple(digit, digit).map((digits) => digits.join(""));
  const addresses = fc
    .array(part, { minLength: 1, maxLength: 8 })
    .map((parts) => parts.join(":"));
  fc.assert(
    fc.property(addresses, (address) => {
      const bytes = address.split(":").map((hex) => Number(`0x${hex}`));
      expect(macBytes(address)).toEqual(bytes);
    }),
  );
});
