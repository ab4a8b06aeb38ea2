import fc from "fast-check";
import { countCalls, deferred, expectUnchanged, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { reachable } from "./exercise.ts";

/** Lets a test look at a promise later, even if it rejects in the meantime. */
function hold<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

async function ping(host: string): Promise<boolean> {
  if (host === "unknown") throw new Error("no such host");
  return host !== "down";
}

test("drops a host that is down (is a promise truthy?)", async () => {
  expect(await reachable(["web", "down", "db"], ping)).toEqual(["web", "db"]);
});

test("drops a host whose ping rejects, and keeps the rest", async () => {
  expect(await reachable(["unknown", "db"], ping)).toEqual(["db"]);
});

test("starts every ping before any has finished", async () => {
  const silent = countCalls((_host: string) => deferred<boolean>().promise);
  hold(reachable(["web", "db", "web"], silent));
  await settle();
  expect(silent.calls.map(([host]) => host)).toEqual(["web", "db", "web"]);
});

test("keeps the order of the list, not of the answers", async () => {
  const slow = deferred<boolean>();
  const result = hold(
    reachable(["web", "db"], async (host) => host === "db" || slow.promise),
  );
  await settle();
  slow.resolve(true);
  expect(await result).toEqual(["web", "db"]);
});

test("gives an empty array for no hosts", async () => {
  expect(await reachable([], ping)).toEqual([]);
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["web", "down", "db"], (hosts) =>
    reachable(hosts, ping),
  );
});

test("keeps exactly the hosts that are up, with one ping each", async () => {
  const host = fc.constantFrom("web", "db", "down");
  await fc.assert(
    fc.asyncProperty(fc.array(host, { maxLength: 5 }), async (hosts) => {
      const counted = countCalls(ping);
      expect(await reachable(hosts, counted)).toEqual(
        hosts.filter((host) => host !== "down"),
      );
      expect(counted.calls).toHaveLength(hosts.length);
    }),
  );
});
