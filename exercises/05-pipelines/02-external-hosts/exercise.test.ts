import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { externalHosts } from "./exercise.ts";

const own = "example.com";

test("lists the hosts, sorted by host and not by link", () => {
  const links = ["http://example.org/a", "https://example.net:8443/b"];
  expect(externalHosts(links, own)).toEqual(["example.net", "example.org"]);
});

test("skips other links before they reach new URL, which would throw", () => {
  const links = [
    "/about",
    "mailto:shop@example.org",
    "http-guide.html",
    "/go?to=http://example.net",
    "/go?to=https://example.org",
  ];
  expect(externalHosts(links, own)).toEqual([]);
});

test("leaves out the page's own host, but not its subdomains", () => {
  const links = ["https://example.com/", "https://cdn.example.com/app.js"];
  expect(externalHosts(links, own)).toEqual(["cdn.example.com"]);
});

test("lists a host once, even when the links to it differ", () => {
  const links = ["https://example.org/a", "https://example.org/b"];
  expect(externalHosts(links, own)).toEqual(["example.org"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(
    ["https://example.org/", "/a", "http://example.net/"],
    (links) => externalHosts(links, own),
  );
});

test("lists exactly the other hosts that are linked to", () => {
  const hosts = ["example.com", "example.net", "example.org"];
  const link = fc.constantFrom(
    "#top",
    ...hosts.flatMap((host) => [`http://${host}/`, `https://${host}/a`]),
  );
  fc.assert(
    fc.property(fc.array(link), fc.constantFrom(...hosts), (links, ownHost) => {
      const expected = hosts.filter(
        (host) => host !== ownHost && links.some((l) => l.includes(host)),
      );
      expect(externalHosts(links, ownHost)).toEqual(expected);
    }),
  );
});
