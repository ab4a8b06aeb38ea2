import fc from "fast-check";
import { expect, test } from "vitest";
import { createScope } from "./exercise.ts";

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

test("hides an outer name with define, for that scope and inwards", () => {
  const { page, table, cell } = nested();
  table.define("width", 40);
  expect(
    [page, table, page.child()].map((scope) => scope.lookup("width")),
  ).toEqual([80, 40, 80]);
  expect(cell.lookup("width")).toBe(40);
});

test("shows a child what is defined later (was anything copied?)", () => {
  const { page, cell } = nested();
  page.define("height", 24);
  expect(cell.lookup("height")).toBe(24);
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

test("agrees with a plain list of variables, over three scopes", () => {
  const operation = fc.record({
    depth: fc.nat(2),
    method: fc.constantFrom("define", "assign"),
    name: fc.constantFrom("x", "y"),
    value: fc.nat(9),
  });
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 6 }), (operations) => {
      const outer = createScope<number>();
      const middle = outer.child();
      const scopes = [outer, middle, middle.child()];
      const model: { depth: number; name: string; value: number }[] = [];
      const visible = (depth: number, name: string) =>
        model
          .filter((v) => v.name === name && v.depth <= depth)
          .sort((a, b) => a.depth - b.depth)
          .at(-1);
      for (const { depth, method, name, value } of operations) {
        scopes[depth][method](name, value);
        const variable = visible(depth, name);
        if (method === "define") model.push({ depth, name, value });
        else if (variable) variable.value = value;
        expect(scopes.map((scope) => scope.lookup(name))).toEqual(
          scopes.map((_, at) => visible(at, name)?.value),
        );
      }
    }),
  );
});
