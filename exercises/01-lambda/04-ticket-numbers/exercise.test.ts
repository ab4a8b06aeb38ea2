import fc from "fast-check";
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
});

test("machines with the same prefix still count separately", () => {
  const first = ticketMachine("OPS");
  const second = ticketMachine("OPS");
  expect([first(), second()]).toEqual(["OPS-1", "OPS-1"]);
});

test("a ticket's number is one more than the tickets before it", () => {
  const prefixes = fc.constantFrom("A", "web", "EU-W");
  fc.assert(
    fc.property(prefixes, fc.nat(12), (prefix, before) => {
      const next = ticketMachine(prefix);
      for (let i = 0; i < before; i++) next();
      expect(next()).toBe(`${prefix}-${before + 1}`);
    }),
  );
});
