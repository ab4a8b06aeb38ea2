import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { withPresets } from "./exercise.ts";

type Target = { host: string; port: number };
const address = (to: Target): string => `${to.host}:${to.port}`;
const echo = (options: Record<string, unknown>) => options;
const usual = (): Target => ({ host: "example.com", port: 80 });

test("calls the function with the presets", () => {
  expect(withPresets(address, usual())()).toBe("example.com:80");
});

test("an override replaces a preset, even when it is falsy", () => {
  expect(withPresets(address, usual())({ port: 0 })).toBe("example.com:0");
  expect(withPresets(address, usual())({ host: "" })).toBe(":80");
  const isSecure = (to: { secure: boolean }) => to.secure;
  expect(withPresets(isSecure, { secure: true })({ secure: false })).toBe(
    false,
  );
});

test("an override lasts for one call (where is it being written?)", () => {
  const shop = withPresets(address, usual());
  shop({ port: 8080 });
  expect(shop()).toBe("example.com:80");
});

test("an override counts when it is null, or has no preset", () => {
  const presets: Record<string, unknown> = { proxy: "a" };
  const connect = withPresets(echo, presets);
  expect(connect({ proxy: null })).toEqual({ proxy: null });
  expect(connect({ port: 1 })).toEqual({ proxy: "a", port: 1 });
  expect(connect()).toEqual({ proxy: "a" });
});

test("passes each option on as it is, even Infinity or a function", () => {
  const options = { retries: Infinity, format: address };
  expect(withPresets(echo, options)()).toEqual(options);
  expect(
    withPresets(echo, { retries: 1, format: (_to: Target): string => "" })(
      options,
    ),
  ).toEqual(options);
});

test("keeps a preset whose name every object inherits, such as toString", () => {
  const presets = { toString: "a", constructor: "b" };
  expect(withPresets(echo, presets)({})).toEqual(presets);
});

test("takes the presets as they stood when withPresets was called", () => {
  const presets = usual();
  const shop = withPresets(address, presets);
  presets.port = 443;
  expect(shop()).toBe("example.com:80");
});

test("a property added to the presets later makes no difference", () => {
  const presets: Record<string, unknown> = { port: 80 };
  const connect = withPresets(echo, presets);
  presets.proxy = "a";
  expect(connect()).toEqual({ port: 80 });
});

test("a function that edits its options cannot spoil the next call", () => {
  const nextPort = withPresets((to: Target) => ++to.port, usual());
  expect([nextPort(), nextPort()]).toEqual([81, 81]);
  expect([nextPort({}), nextPort({}), nextPort()]).toEqual([81, 81, 81]);
});

test("each call runs the function once, on an object of its own", () => {
  const counted = countCalls(address);
  const shop = withPresets(counted, usual());
  shop();
  shop();
  shop({ port: 1 });
  const given = counted.calls.map(([to]) => to);
  expect(
    given.map((to) => to.port),
    "These are the ports in the objects that the function was given.",
  ).toEqual([80, 80, 1]);
  expect(
    new Set(given).size,
    "This is the number of different objects that the function was given.",
  ).toBe(3);
});

test("leaves the presets and the overrides unchanged", () => {
  expectUnchanged({ presets: usual(), overrides: { port: 1 } }, (input) =>
    withPresets(address, input.presets)(input.overrides),
  );
});

test("a function that edits its options cannot change the overrides", () => {
  const nextPort = withPresets((to: Target) => ++to.port, usual());
  expectUnchanged({ port: 1 }, nextPort);
  expectUnchanged({ host: "example.org", port: 1 }, nextPort);
});

test("no call depends on the calls before it", () => {
  const value = fc.constantFrom(1, "a", 0, "", false, null, Number.NaN);
  // Object.assign is a fair way to copy, but it cannot copy "__proto__".
  const entry = fc.tuple(awkward.name({ without: "_" }), value);
  const options = fc
    .array(entry, { maxLength: 3 })
    .map((entries) => Object.fromEntries(entries));
  fc.assert(
    fc.property(options, options, options, (presets, first, second) => {
      const call = withPresets(echo, { ...presets });
      expect([call({ ...first }), call({ ...second }), call()]).toEqual([
        { ...presets, ...first },
        { ...presets, ...second },
        presets,
      ]);
    }),
  );
});
