import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  expectUnchanged,
  hold,
  settle,
  soon,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { reachable } from "./exercise.ts";

/** Lets other promises go first, without waiting for a clock. */
async function pause(turns: number): Promise<void> {
  for (let turn = 0; turn < turns; turn++) await undefined;
}

async function ping(host: string): Promise<boolean> {
  if (host === "unknown") throw new Error("no such host");
  return host !== "down";
}

test("drops a host that is down (is a promise truthy?)", async () => {
  expect(await soon(reachable(["web", "down", "db"], ping))).toEqual([
    "web",
    "db",
  ]);
});

test("drops a host whose ping rejects, and keeps the rest", async () => {
  expect(await soon(reachable(["unknown", "db"], ping))).toEqual(["db"]);
});

test("any rejection counts as false, with no second ping", async () => {
  for (const reason of [
    new TypeError("no route"),
    "timeout",
    true,
    undefined,
  ]) {
    const failing = countCalls((_host: string) => Promise.reject(reason));
    expect(await soon(reachable(["web", "db"], failing))).toEqual([]);
    expect(failing.calls.length, "Ping each of the 2 hosts once.").toBe(2);
  }
});

test("starts every ping before any has finished", async () => {
  const many = Array.from({ length: 300 }, (_, n) => `web-${n}`);
  for (const hosts of [["web", "db", "web"], many]) {
    const silent = countCalls((_host: string) => deferred<boolean>().promise);
    hold(reachable(hosts, silent));
    await settle();
    expect(
      silent.calls.length,
      "This counts the pings sent while none has had an answer. Repeats count.",
    ).toBe(hosts.length);
  }
});

test("keeps the order of the list, not of the answers", async () => {
  const slow = deferred<boolean>();
  const result = hold(
    reachable(["web", "db"], async (host) => host === "db" || slow.promise),
  );
  await settle();
  slow.resolve(true);
  expect(await soon(result)).toEqual(["web", "db"]);
});

test("handles a rejection that comes while an earlier host is slow", async () => {
  const slow = deferred<boolean>();
  const slowWeb = (host: string) =>
    host === "web" ? slow.promise : ping(host);
  const result = hold(reachable(["web", "unknown", "db"], slowWeb));
  await settle();
  slow.resolve(true);
  expect(await soon(result)).toEqual(["web", "db"]);
});

test("judges each entry of a repeated host by its own ping", async () => {
  for (const answers of [
    [true, false],
    [false, true],
  ]) {
    const flaky = async () => answers.shift() === true;
    expect(
      await soon(reachable(["web", "web"], flaky)),
      "One of the two pings gives true, and the other false.",
    ).toEqual(["web"]);
  }
});

test("keeps each name as it is, even an empty one", async () => {
  const hosts = ["Web", "", " db", "10", "9", "__proto__", "Web"];
  expect(await soon(reachable(hosts, ping))).toEqual(hosts);
});

test("remembers no answer from an earlier call", async () => {
  let up = true;
  const changing = async () => up;
  await soon(reachable(["web"], changing));
  up = false;
  expect(await soon(reachable(["web"], changing))).toEqual([]);
});

test("gives an empty array for no hosts", async () => {
  expect(await soon(reachable([], ping))).toEqual([]);
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["web", "down", "db"], (hosts) =>
    soon(reachable(hosts, ping)),
  );
});

test("keeps exactly the hosts that are up, with one ping each", async () => {
  const host = awkward.name({ with: ["web", "down", "unknown"] });
  await fc.assert(
    fc.asyncProperty(fc.array(host, { maxLength: 5 }), async (hosts) => {
      const counted = countCalls(async (host: string) => {
        await pause(host.length);
        return host === "unknown" ? Promise.reject(host) : host !== "down";
      });
      expect(await soon(reachable(hosts, counted))).toEqual(
        hosts.filter((host) => host !== "down" && host !== "unknown"),
      );
      expect(
        counted.calls.map(([host]) => host).sort(),
        "These are the hosts that were pinged, sorted by name.",
      ).toEqual(hosts.toSorted());
    }),
  );
});
