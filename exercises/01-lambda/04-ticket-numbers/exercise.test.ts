import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { ticketMachine } from "./exercise.ts";

test("one machine counts up from 1", () => {
  const next = ticketMachine("BUG");
  expect([next(), next(), next()]).toEqual(["BUG-1", "BUG-2", "BUG-3"]);
});

test("two machines count separately (how many counts are there?)", () => {
  const bug = ticketMachine("BUG");
  const doc = ticketMachine("DOC");
  expect([bug(), doc(), bug()]).toEqual(["BUG-1", "DOC-1", "BUG-2"]);
});

test("making a new machine does not reset an old one", () => {
  const next = ticketMachine("BUG");
  next();
  ticketMachine("DOC");
  expect(next()).toBe("BUG-2");
  ticketMachine("BUG");
  expect(next()).toBe("BUG-3");
});

test("machines with the same prefix still count separately", () => {
  const first = ticketMachine("OPS");
  const second = ticketMachine("OPS");
  expect([first(), second()]).toEqual(["OPS-1", "OPS-1"]);
});

test("uses the prefix exactly as it is given", () => {
  expect(ticketMachine("")()).toBe("-1");
  const next = ticketMachine(" v1-$&-");
  expect([next(), next()]).toEqual([" v1-$&--1", " v1-$&--2"]);
});

test("goes on counting past 1000, in plain digits", () => {
  const next = ticketMachine("BUG");
  for (let i = 0; i < 1000; i++) next();
  expect(next()).toBe("BUG-1001");
});

test("a ticket's number is one more than the tickets before it", () => {
  const prefixes = awkward.name({ with: ["EU-W", "v-1"] });
  fc.assert(
    fc.property(prefixes, fc.nat(12), (prefix, before) => {
      const next = ticketMachine(prefix);
      const twin = ticketMachine(prefix);
      for (let i = 0; i < before; i++) next();
      expect([twin(), next()]).toEqual([
        `${prefix}-1`,
        `${prefix}-${before + 1}`,
      ]);
    }),
  );
});
