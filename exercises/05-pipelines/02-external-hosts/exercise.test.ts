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

test("counts only links that start with exactly http:// or https://", () => {
  const links = [
    "ftp://example.org/",
    "httpx://example.org/",
    "//example.org/",
    "http:example.org",
    "https:/example.org",
    "HTTPS://example.org/",
    " https://example.org/",
  ];
  for (const link of links) expect(externalHosts([link], own)).toEqual([]);
});

test("leaves it to new URL to find the host", () => {
  const links = ["https://ann@Example.ORG?q=1", "https://bücher.example#top"];
  expect(externalHosts(links, own)).toEqual([
    "example.org",
    "xn--bcher-kva.example",
  ]);
});

test("leaves out the page's own host, but not its subdomains", () => {
  const links = ["https://example.com/", "https://cdn.example.com/app.js"];
  expect(externalHosts(links, own)).toEqual(["cdn.example.com"]);
});

test("keeps a host that only resembles the page's own", () => {
  const hosts = [
    "ample.com",
    "example.com.",
    "example.com.au",
    "www.example.com",
  ];
  const links = hosts.map((host) => `https://${host}/?from=https://${own}/`);
  expect(externalHosts(links, own)).toEqual(hosts);
});

test("lists a host once, even when the links to it differ", () => {
  const links = ["https://example.org/a", "https://example.org/b"];
  expect(externalHosts(links, own)).toEqual(["example.org"]);
});

test("sorts as sort does with no comparator (localeCompare differs)", () => {
  const links = ["http://a_b.test", "http://a9.test", "http://a10.test"];
  expect(externalHosts(links, own)).toEqual([
    "a10.test",
    "a9.test",
    "a_b.test",
  ]);
});

test("copes with 20,000 links, as the loop did", () => {
  const links: string[] = Array(19_999).fill("/about");
  links.push("https://example.org/");
  expect(externalHosts(links, own)).toEqual(["example.org"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(
    ["https://example.org/", "/a", "http://example.net/"],
    (links) => externalHosts(links, own),
  );
});

test("returns what the loop returned, for any links", () => {
  const hosts = [
    "example.com",
    "example.org",
    "www.example.com",
    "Example.com",
    "constructor",
    "10.0.0.1",
    "[::1]",
  ];
  const link = fc.constantFrom(
    ...hosts.flatMap((host) => [
      `http://${host}`,
      `https://${host}/a`,
      `https://${host}:8443/`,
      `/go?to=https://${host}`,
    ]),
  );
  fc.assert(
    fc.property(fc.array(link), fc.constantFrom(...hosts), (links, ownHost) => {
      const found = new Set<string>();
      for (const each of links) {
        if (!each.startsWith("/")) found.add(new URL(each).hostname);
      }
      found.delete(ownHost);
      expect(externalHosts(links, ownHost)).toEqual([...found].sort());
    }),
  );
});
