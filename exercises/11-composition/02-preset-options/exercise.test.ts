import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { withPresets } from "./exercise.ts";

type Target = { host: string; port: number };
const address = (to: Target): string => `${to.host}:${to.port}`;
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

test("takes the presets as they stood when withPresets was called", () => {
  const presets = usual();
  const shop = withPresets(address, presets);
  presets.port = 443;
  expect(shop()).toBe("example.com:80");
});

test("a function that edits its options cannot spoil the next call", () => {
  const nextPort = withPresets((to: Target) => ++to.port, usual());
  expect([nextPort(), nextPort()]).toEqual([81, 81]);
});

test("leaves the presets and the overrides unchanged", () => {
  expectUnchanged({ presets: usual(), overrides: { port: 1 } }, (input) =>
    withPresets(address, input.presets)(input.overrides),
  );
});

test("no call depends on the calls before it", () => {
  const overrides = fc.constantFrom<Partial<Target>>(
    {},
    { port: 443 },
    { host: "example.org" },
  );
  fc.assert(
    fc.property(fc.array(overrides), (calls) => {
      const shop = withPresets(address, usual());
      expect(calls.map((call) => shop({ ...call }))).toEqual(
        calls.map((call) => address({ ...usual(), ...call })),
      );
    }),
  );
});
