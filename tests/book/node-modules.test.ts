import path from "node:path";
import url from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NODE_MODULES } from "../../scripts/book/client/test-worker/node-modules.ts";
import { PORTED } from "../../scripts/course/browser-needs.ts";
import { awkward } from "../../scripts/kit/index.ts";

const [pagePath, pageUrl] = ["path", "url"].map((name) => NODE_MODULES.get(name));
const piece = fc.constantFrom("a", "b.ts", ".", "..", ".x", "/", "//", "\\", " ", "é");
const pieces = fc.array(piece, { maxLength: 6 }).map((parts) => parts.join(""));
const rooted = (...roots) =>
  fc.tuple(fc.constantFrom(...roots), pieces).map((parts) => parts.join(""));

function outcome(call) {
  try {
    return String(call());
  } catch (error) {
    return `${error.name} ${error.code}`;
  }
}

test("the page has every name that it is said to have", () => {
  for (const [module, names] of Object.entries(PORTED))
    expect(Object.keys(NODE_MODULES.get(module))).toEqual(expect.arrayContaining(names));
});

test.each([
  ["posix", rooted("", "/"), rooted("/")],
  ["win32", rooted("", "C:\\", "d:/", "\\\\host\\share\\"), rooted("C:\\", "d:/")],
])("path.%s gives Node's results", (flavour, any, absolute) => {
  const results = (of, one, other, start, end) => [
    ...["normalize", "dirname", "basename", "extname", "isAbsolute", "parse"].map((name) =>
      of[name](one),
    ),
    of.format(of.parse(one)),
    of.join(one, other),
    of.resolve(start, one),
    of.relative(start, end),
  ];
  fc.assert(
    fc.property(any, pieces, absolute, absolute, (...paths) => {
      expect(results(pagePath[flavour], ...paths)).toEqual(results(path[flavour], ...paths));
    }),
    { numRuns: 500 },
  );
});

test.each([false, true])("file URLs are Node's, with windows: %s", (windows) => {
  const name = awkward.text({ with: ["/", "?", "~", "|", "^", "[", "%20", "%2f", "{", "'"] });
  const results = (of, text) => [
    outcome(() => of.pathToFileURL((windows ? "C:\\a" : "/") + text, { windows })),
    ...["file:///C:/", "file:///", "https://a.example/"].map((start) =>
      outcome(() => of.fileURLToPath(start + text, { windows })),
    ),
  ];
  fc.assert(
    fc.property(name, (text) => {
      expect(results(pageUrl, text)).toEqual(results(url, text));
    }),
    { numRuns: 500 },
  );
});
