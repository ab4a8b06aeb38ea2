import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { EMPTY, merge, type Summary, summarise } from "./exercise.ts";

/** The summary of a picture of pings, in which x is a failure. */
function drawn(picture: string): Summary {
  const runs = picture.split(".").map((run) => run.length);
  return {
    pings: picture.length,
    leading: runs[0],
    trailing: runs[runs.length - 1],
    longest: Math.max(...runs),
  };
}

const draw = (pings: readonly boolean[]) =>
  pings.map((answered) => (answered ? "." : "x")).join("");
const pingsOf = (picture: string) => [...picture].map((ping) => ping === ".");
const anyPings = fc.array(fc.boolean(), { maxLength: 6 });
const anySummary = anyPings.map((pings) => drawn(draw(pings)));

test("EMPTY is the summary of no pings", () => {
  expect(EMPTY).toEqual(drawn(""));
  expect(summarise([])).toEqual(drawn(""));
});

test("merges two stretches whose outages do not touch", () => {
  expect(merge(drawn("xx."), drawn(".x"))).toEqual(drawn("xx..x"));
});

test("joins an outage that crosses from one stretch to the next", () => {
  expect(merge(drawn(".xx"), drawn("x."))).toEqual(drawn(".xxx."));
});

test("a run carries on through a stretch that is all failures", () => {
  expect(merge(drawn("xx"), drawn("x."))).toEqual(drawn("xxx."));
  expect(merge(drawn(".x"), drawn("xx"))).toEqual(drawn(".xxx"));
});

test("one answer is enough to stop a run from carrying on", () => {
  expect(merge(drawn("xx.xx"), drawn("x"))).toEqual(drawn("xx.xxx"));
  expect(merge(drawn("x"), drawn("xx.xx"))).toEqual(drawn("xxx.xx"));
});

test("the longest outage may be in the middle of either stretch", () => {
  expect(merge(drawn(".xx."), drawn("x"))).toEqual(drawn(".xx.x"));
  expect(merge(drawn("x"), drawn(".xx."))).toEqual(drawn("x.xx."));
});

test("an outage can last for days", () => {
  const day = drawn("x".repeat(1440));
  expect(merge(merge(day, day), day)).toEqual(drawn("x".repeat(3 * 1440)));
});

test("summarises pings, where false is a failure", () => {
  expect(summarise([true, false, false])).toEqual(drawn(".xx"));
  expect(summarise([false])).toEqual(drawn("x"));
});

test("an outage of 10 is longer than one of 9 (how does sort compare?)", () => {
  const [nine, ten] = [".xxxxxxxxx.", ".xxxxxxxxxx."];
  expect(merge(drawn(nine), drawn(ten))).toEqual(drawn(nine + ten));
  expect(summarise(pingsOf(ten + nine))).toEqual(drawn(ten + nine));
});

test("summarises a whole day of pings", () => {
  const day = `xx.${"x".repeat(300)}${".x".repeat(567)}.xx`;
  expect(summarise(pingsOf(day))).toEqual(drawn(day));
});

test("leaves its inputs unchanged", () => {
  for (const earlier of ["", "..", ".x", "xx"]) {
    for (const later of ["", "..", "x.", "xx"]) {
      expectUnchanged([drawn(earlier), drawn(later)], ([a, b]) => merge(a, b));
    }
  }
  expectUnchanged([true, false, false], summarise);
});

test("identity: merging with EMPTY changes nothing, on either side", () => {
  fc.assert(
    fc.property(anySummary, (summary) => {
      expect(merge(EMPTY, summary)).toEqual(summary);
      expect(merge(summary, EMPTY)).toEqual(summary);
    }),
  );
});

test("associativity: the grouping of three merges does not matter", () => {
  fc.assert(
    fc.property(anySummary, anySummary, anySummary, (a, b, c) => {
      expect(merge(merge(a, b), c)).toEqual(merge(a, merge(b, c)));
    }),
  );
});

test("merging two days' summaries gives the summary of all their pings", () => {
  fc.assert(
    fc.property(anyPings, anyPings, (monday, tuesday) => {
      const both = drawn(draw([...monday, ...tuesday]));
      expect(merge(summarise(monday), summarise(tuesday))).toEqual(both);
      expect(summarise([...monday, ...tuesday])).toEqual(both);
    }),
  );
});
