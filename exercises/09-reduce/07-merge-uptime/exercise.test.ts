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

test("the longest outage may be in the middle of either stretch", () => {
  expect(merge(drawn(".xx."), drawn("x"))).toEqual(drawn(".xx.x"));
  expect(merge(drawn("x"), drawn(".xx."))).toEqual(drawn("x.xx."));
});

test("summarises pings, where false is a failure", () => {
  expect(summarise([true, false, false])).toEqual(drawn(".xx"));
  expect(summarise([false])).toEqual(drawn("x"));
});

test("leaves its inputs unchanged", () => {
  expectUnchanged([drawn(".x"), drawn("x.")], ([a, b]) => merge(a, b));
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
    }),
  );
});
