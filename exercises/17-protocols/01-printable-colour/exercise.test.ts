import fc from "fast-check";
import { expect, test } from "vitest";
import { Colour } from "./exercise.ts";

test("prints as CSS in a template string", () => {
  expect(`${new Colour(255, 128, 32)}`).toBe("#ff8020");
});

test("gives every channel two digits", () => {
  expect(`${new Colour(0, 10, 255)}`).toBe("#000aff");
});

test("is a string in JSON (which method does stringify call?)", () => {
  expect(JSON.stringify({ ink: new Colour(17, 34, 51) })).toBe(
    '{"ink":"#112233"}',
  );
});

test("prints digits that read back as the same channels", () => {
  const channel = fc.nat(255);
  fc.assert(
    fc.property(channel, channel, channel, (red, green, blue) => {
      const pairs = `${new Colour(red, green, blue)}`.match(/[0-9a-f]{2}/g);
      expect(pairs?.map((pair) => Number.parseInt(pair, 16))).toEqual([
        red,
        green,
        blue,
      ]);
    }),
  );
});
