import fc from "fast-check";
import { expect, test } from "vitest";
import { Colour } from "./exercise.ts";

test("prints as CSS in a template string", () => {
  expect(`${new Colour(255, 128, 32)}`).toBe("#ff8020");
});

test("gives every channel two digits", () => {
  expect(`${new Colour(0, 10, 255)}`).toBe("#000aff");
});

test("pads 15, which is one digit, and not 16, which is two", () => {
  expect(`${new Colour(15, 16, 9)}`).toBe("#0f1009");
});

test("writes all six digits for black and for white", () => {
  expect(`${new Colour(0, 0, 0)}`).toBe("#000000");
  expect(`${new Colour(255, 255, 255)}`).toBe("#ffffff");
});

test("is a string in JSON (which method does stringify call?)", () => {
  expect(JSON.stringify({ ink: new Colour(17, 34, 51) })).toBe(
    '{"ink":"#112233"}',
  );
});

test("has the same padded, lower-case digits in JSON", () => {
  expect(JSON.stringify(new Colour(0, 10, 255))).toBe('"#000aff"');
});

test("prints its own colour, however often it is asked", () => {
  const [red, blue] = [new Colour(255, 0, 0), new Colour(0, 0, 255)];
  expect(`${red} ${blue} ${red}`).toBe("#ff0000 #0000ff #ff0000");
});

test("writes any colour as six digits, in a string and in JSON", () => {
  const channel = fc.oneof(fc.nat(255), fc.constantFrom(0, 15, 16, 17, 255));
  const digits = "0123456789abcdef";
  const pair = (n: number) => digits[Math.floor(n / 16)] + digits[n % 16];
  fc.assert(
    fc.property(channel, channel, channel, (red, green, blue) => {
      const colour = new Colour(red, green, blue);
      const css = `#${pair(red)}${pair(green)}${pair(blue)}`;
      expect([`${colour}`, JSON.stringify(colour)]).toEqual([css, `"${css}"`]);
    }),
  );
});
