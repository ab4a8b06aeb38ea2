import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Json, redact } from "./exercise.ts";

test("hides a password in an object within an object", () => {
  expect(redact({ db: { port: 0, password: "tulip" } })).toEqual({
    db: { port: 0, password: "***" },
  });
});

test("looks inside arrays, and keeps them as arrays", () => {
  expect(redact([[{ password: "tulip" }], 1])).toEqual([
    [{ password: "***" }],
    1,
  ]);
});

test("null stays null (what is typeof null?)", () => {
  expect(redact({ proxy: null })).toEqual({ proxy: null });
  expect(redact(null)).toBeNull();
});

test("hides the whole value, whatever it is", () => {
  expect(redact({ password: { old: "tulip" } })).toEqual({ password: "***" });
  expect(redact({ password: null })).toEqual({ password: "***" });
});

test("leaves other names and values as they are", () => {
  const config = { passwordHint: "password", on: false, tags: [], env: {} };
  expect(redact(config)).toEqual(config);
  expect(redact({ Password: "tulip" })).toEqual({ Password: "tulip" });
});

test("leaves its input unchanged", () => {
  expectUnchanged({ hosts: [{ password: "tulip" }] }, redact);
});

test("finds a password under any mixture of arrays and objects", () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("array", "object"), { maxLength: 6 }),
      (layers) => {
        const bury = (password: string) =>
          layers.reduce<Json>(
            (inner, layer) => (layer === "array" ? [inner] : { inner }),
            { password },
          );
        expect(redact(bury("tulip"))).toEqual(bury("***"));
      },
    ),
  );
});
