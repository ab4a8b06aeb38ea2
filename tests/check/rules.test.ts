import { expect, test } from "vitest";
import { ruleProblems } from "../../scripts/verdict/rules.ts";
import { parseSource } from "../../scripts/verdict/syntax.ts";

function breaks(rule, code) {
  const task = rule.startsWith("no-")
    ? { rules: [rule], forbid: [] }
    : { rules: [], forbid: [rule] };
  return ruleProblems(task, "a.ts", code, parseSource("a.ts", code)).length > 0;
}

const CASES = {
  "no-loops": {
    broken: [
      "for (;;) {}",
      "for (const x of y) {}",
      "for (const k in y) {}",
      "while (x) {}",
      "do {} while (x)",
      "for await (const x of y) {}",
      "const [, f = () => { while (x); }] = y",
      "eval('for (;;) {}')",
      "(0, eval)(text)",
      "globalThis['eval'](text)",
      "new Function('for (;;) {}')",
      "Function(text)()",
      "Function.call(null, text)",
      "const make = globalThis.Function as any",
      "const { Function: make } = globalThis",
      "Reflect.construct(Function, [text])",
      "(() => {}).constructor(text)",
      "Object.getPrototypeOf(function* () {}).constructor",
      "[].filter.constructor(text)",
      "import vm from 'node:vm'",
      "await import('data:text/javascript,for(;;);')",
    ],
    kept: [
      "x instanceof Function",
      "let f: Function",
      "Function.prototype.call.call(f)",
      "new this.constructor('a')",
      "const o = { evaluate: 'eval' }",
      "// for (;;)",
      "`for ever`",
      "Symbol.for('a')",
      "items.forEach(f)",
    ],
  },
  "no-reassignment": {
    broken: [
      "x = 1",
      "x += 1",
      "x++",
      "x ??= 1",
      "[x, y] = [y, x]",
      "({ a: x } = y)",
      "(x as any) = 1",
      "for (x of y) {}",
    ],
    kept: [
      "let x = 1",
      "const { a = 1 } = y",
      "const f = (x = 1) => x",
      "copy[0] = 1",
      "for (const x of y) {}",
    ],
  },
  "no-any": { broken: ["let x: any", "f<any[]>()"], kept: ["const any = 1", "Promise.any(x)"] },
  "no-casts": {
    broken: ["x as T", "<T>x", "x!"],
    kept: ["[1] as const", "x satisfies T", "import * as y from 'y'", "!x"],
  },
  map: {
    broken: [
      "x.map(f)",
      "x?.map(f)",
      "x['map'](f)",
      "x[`map`](f)",
      "const { map } = []",
      "Array.prototype.map.call(x, f)",
    ],
    kept: ["function map() {}; map()", "x[map]", "'x.map'", "new Map()", "const y = { map: 1 }"],
  },
  "Math.max": {
    broken: ["Math.max(1)", "globalThis.Math.max(1)", "const { max } = Math"],
    kept: ["range.max", "Math.min(1)"],
  },
  "path.extname": {
    broken: ["import { extname as e } from 'node:path'"],
    kept: ["import { join } from 'node:path'"],
  },
};

test.each(Object.entries(CASES))("%s is read from the syntax tree", (rule, { broken, kept }) => {
  expect([...broken, ...kept].filter((code) => breaks(rule, code))).toEqual(broken);
});
