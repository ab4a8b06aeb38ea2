import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { createScope, type Scope } from "./exercise.ts";

function nested() {
  const page = createScope<number | undefined>();
  page.define("width", 80);
  const table = page.child();
  return { page, table, cell: table.child() };
}

test("looks outwards through every scope", () => {
  const { cell } = nested();
  expect(cell.lookup("width")).toBe(80);
  expect(cell.lookup("constructor")).toBeUndefined();
});

test("shows a child what is defined later (was anything copied?)", () => {
  const { page, cell } = nested();
  page.define("height", 24);
  expect(cell.lookup("height")).toBe(24);
});

test("hides an outer name with define, for that scope and inwards", () => {
  const { page, table, cell } = nested();
  table.define("width", 40);
  expect(
    [page, table, page.child()].map((scope) => scope.lookup("width")),
  ).toEqual([80, 40, 80]);
  expect(cell.lookup("width")).toBe(40);
});

test("assigns in the nearest scope that has the name, and no other", () => {
  const { page, table, cell } = nested();
  table.define("width", 40);
  expect(cell.assign("width", 20)).toBe(true);
  expect([page.lookup("width"), table.lookup("width")]).toEqual([80, 20]);
});

test("refuses to assign to a name that nobody defined", () => {
  const { cell } = nested();
  expect(cell.assign("widht", 20)).toBe(false);
  expect(cell.lookup("widht")).toBeUndefined();
});

test("treats a stored undefined as a value (has, or get?)", () => {
  const { page, table } = nested();
  table.define("width", undefined);
  expect(table.lookup("width")).toBeUndefined();
  table.assign("width", 0);
  expect([page.lookup("width"), table.lookup("width")]).toEqual([80, 0]);
});

test("stores any value as it is, even null or a falsy one", () => {
  for (const value of [...awkward.values(), () => 1]) {
    const page = createScope<unknown>();
    const table = page.child();
    page.define("width", 80);
    table.define("width", value);
    expect(table.child().lookup("width")).toBe(value);
    expect(
      [table.assign("width", value), page.lookup("width")],
      "The inner scope has the name, so assign gives true and the outer 80 stays.",
    ).toEqual([true, 80]);
    page.child().assign("width", value);
    expect(page.lookup("width")).toBe(value);
    expect(page.assign("width", 1), "The name is still defined.").toBe(true);
  }
});

test("takes any string as a name, even one that objects inherit", () => {
  const names = [...awkward.names(), " a"];
  const page = createScope<number>();
  const table = page.child();
  expect(
    names.filter((name) => table.assign(name, 0)),
    "Nobody defined these names, yet assign gave true for them.",
  ).toEqual([]);
  for (const [n, name] of names.entries()) page.define(name, n);
  expect(names.map((name) => table.lookup(name))).toEqual([...names.keys()]);
});

test("keeps a scope's names from its parent, its siblings and strangers", () => {
  const { page, table } = nested();
  const sibling = page.child();
  table.define("border", 1);
  expect([page.lookup("border"), sibling.lookup("border")]).toEqual([
    undefined,
    undefined,
  ]);
  expect(page.assign("border", 2)).toBe(false);
  expect(createScope().lookup("width")).toBeUndefined();
  expect(page.lookup("width")).toBe(80);
});

test("follows a name that is hidden after it was first used", () => {
  const { page, table, cell } = nested();
  cell.assign("width", 60);
  expect(cell.lookup("width")).toBe(60);
  table.define("width", 40);
  expect(cell.lookup("width")).toBe(40);
  cell.assign("width", 20);
  expect([page.lookup("width"), table.lookup("width")]).toEqual([60, 20]);
});

test("reaches the outermost scope from a long way in", () => {
  const { page } = nested();
  let inner = page;
  for (let depth = 0; depth < 150; depth++) inner = inner.child();
  expect(inner.assign("width", 20)).toBe(true);
  expect([page.lookup("width"), inner.lookup("width")]).toEqual([20, 20]);
});

test("agrees with a plain list of variables, over a tree of scopes", () => {
  // A scope's path is its parent's path and one more letter.
  const paths = ["/", "/a", "/aa", "/b"];
  const calls = (["define", "assign"] as const).flatMap((method) =>
    ["x", "__proto__"].flatMap((name) =>
      [1, 2, 0, null, undefined].map((value) => ({ method, name, value })),
    ),
  );
  const operation = fc.constantFrom(
    ...paths.flatMap((path) => calls.map((call) => ({ path, ...call }))),
  );
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 8 }), (operations) => {
      const scopes: Record<string, Scope<unknown>> = {};
      for (const path of paths) {
        scopes[path] = scopes[path.slice(0, -1)]?.child() ?? createScope();
      }
      const model: { path: string; name: string; value: unknown }[] = [];
      const visible = (path: string, name: string) =>
        model
          .filter((v) => v.name === name && path.startsWith(v.path))
          .sort((a, b) => a.path.length - b.path.length)
          .at(-1);
      const received: string[] = [];
      const expected: string[] = [];
      for (const { path, method, name, value } of operations) {
        const result = scopes[path][method](name, value);
        const variable = visible(path, name);
        if (method === "define") model.push({ path, name, value });
        else {
          if (variable) variable.value = value;
          received.push(`assign gave ${result}`);
          expected.push(`assign gave ${variable !== undefined}`);
        }
        received.push(paths.map((at) => `${scopes[at].lookup(name)}`).join());
        expected.push(paths.map((at) => `${visible(at, name)?.value}`).join());
      }
      expect(
        received,
        "This is what each assign gave, and what /, /a, /aa and /b saw after each step.",
      ).toEqual(expected);
    }),
  );
});
