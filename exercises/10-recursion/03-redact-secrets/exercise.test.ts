import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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
  expect(redact([null, 0, "", false])).toEqual([null, 0, "", false]);
});

test("hides the whole value, whatever it is", () => {
  for (const password of [{ old: "tulip" }, ["tulip"], null, "", 0, false]) {
    expect(redact({ password })).toEqual({ password: "***" });
  }
});

test("carries on looking after it has found a password", () => {
  const config = (password: string) => ({
    password,
    hosts: ["db", { password }, { password }],
  });
  expect(redact(config("tulip"))).toEqual(config("***"));
});

test("hides a password each time that the same object appears", () => {
  const db = { password: "tulip" };
  expect(redact([db, db])).toEqual([{ password: "***" }, { password: "***" }]);
});

test("leaves other names and values as they are", () => {
  const config = { passwordHint: "password", on: false, tags: [], env: {} };
  expect(redact(config)).toEqual(config);
  expect(redact({ Password: "tulip" })).toEqual({ Password: "tulip" });
});

test("hides only a property whose name is exactly password", () => {
  const config = { oldpassword: 1, "db.password": 2, " password": 3, pass: 4 };
  expect(redact(config)).toEqual(config);
  const texts = ["password", "tulip", '{"password":"tulip"}'];
  expect(redact(texts)).toEqual(texts);
});

test("keeps a property named __proto__ (what does assigning to it do?)", () => {
  const config = (password: string) => ({ ["__proto__"]: { password } });
  expect(Object.entries(redact(config("tulip")) ?? {})).toEqual(
    Object.entries(config("***")),
  );
});

test("looks inside any object, whatever it has or inherits", () => {
  const odd = (password: string) => ({ constructor: 1, length: 1, password });
  expect(redact(odd("tulip"))).toEqual(odd("***"));
  const bare = Object.assign(Object.create(null), { password: "tulip" });
  expect(redact(bare)).toEqual({ password: "***" });
});

test("finds a password that is 100 levels down", () => {
  const bury = (password: string, depth: number): Json =>
    depth === 0 ? { password } : [bury(password, depth - 1)];
  expect(JSON.stringify(redact(bury("tulip", 100)))).toBe(
    JSON.stringify(bury("***", 100)),
  );
});

test("leaves its input unchanged", () => {
  expectUnchanged({ hosts: [{ password: "tulip" }] }, redact);
  expectUnchanged([[{ password: "tulip" }], { db: { password: 1 } }], redact);
});

test("finds a password under any mixture of arrays and objects", () => {
  const kinds = fc.array(fc.constantFrom("array", "object"), { maxLength: 5 });
  const other = fc.constantFrom<Json>(1, "a", 0, "", false, null, [], {});
  fc.assert(
    fc.property(kinds, awkward.name(), other, (layers, key, beside) => {
      const bury = (password: string) =>
        layers.reduce<Json>(
          (inner, layer) =>
            layer === "array" ? [beside, inner] : { beside, [key]: inner },
          { password },
        );
      expect(redact(bury("tulip"))).toEqual(bury("***"));
    }),
  );
});
