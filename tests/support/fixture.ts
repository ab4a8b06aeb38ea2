import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

const made = [];
afterAll(() => {
  for (const folder of made) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

export function tempFolder(name = "course") {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "foldlings-")));
  made.push(parent);
  fs.mkdirSync(path.join(parent, name));
  return path.join(parent, name);
}

/** Writes files below a folder. A value of null removes the file or folder. */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    if (content === null) {
      fs.rmSync(file, { recursive: true, force: true });
    } else {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
  }
  return root;
}

export function read(root, name) {
  return fs.readFileSync(path.join(root, name), "utf8");
}

export const ODD = "exercises/01-lists/01-odd";
export const DOUBLE = "exercises/01-lists/02-double";
export const LATER = "exercises/02-promises/01-later";

export const odd = (body) =>
  `export function odd(numbers: readonly number[]): number[] {\n  ${body}\n}\n`;
export const double = (body) =>
  `export function double(numbers: readonly number[]): number[] {\n  ${body}\n}\n`;
export const later = (body) =>
  `export async function later(value: number): Promise<number> {\n  ${body}\n}\n`;

export const RIGHT = {
  odd: odd("return numbers.filter((n) => n % 2 !== 0);"),
  double: double("return numbers.flatMap((n) => [n * 2]);"),
  later: later("return value + 0;"),
};
export const WRONG_ODD = odd("return numbers.filter((n) => n % 2 === 1);");
export const starter = (declare) =>
  `import { todo } from "foldlings/kit";\n\n${declare("return todo();")}`;

export const testFile = (name, body) => `import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { ${name} } from "./exercise.ts";

${body}
`;

export function task(title, text, metadata = "") {
  const hint = (n) =>
    `<details>\n<summary>Hint ${n}</summary>\n\n${title} **clue** ${n}.\n\n</details>\n`;
  return `${metadata && `---\n${metadata}\n---\n\n`}# ${title}\n\n${text}\n\n## Hints\n\n${hint(1)}\n${hint(2)}`;
}

function exercise(folder, parts) {
  const solutions = folder.replace("exercises", "solutions");
  return {
    [`${folder}/README.md`]: parts.task,
    [`${folder}/exercise.ts`]: parts.starter,
    [`${folder}/exercise.test.ts`]: parts.tests,
    [`${solutions}/starter.ts`]: parts.starter,
    [`${solutions}/solution.ts`]: parts.solution,
    ...Object.fromEntries(
      Object.entries(parts.mistakes).map(([name, [fails, code]]) => [
        `${solutions}/mistakes/${name}.ts`,
        `// This one is wrong on purpose.\n// Fails: ${fails}\n${code}`,
      ]),
    ),
  };
}

/** A sound course of two chapters and three exercises. */
export const COURSE = {
  "chapters/01-lists/README.md":
    "# Lists\n\n```ts file=hello.ts#greet\nconsole.log(1 + 1);\n```\n\n```text output=hello.ts\n2\n```\n",
  "chapters/01-lists/hello.ts": "// #region greet\nconsole.log(1 + 1);\n// #endregion\n",
  "chapters/02-promises/README.md": "# Promises\n\nBack to [lists](../01-lists/README.md).\n",
  ...exercise(ODD, {
    task: task("Odd", "Keep the odd numbers. No loops.", "rules: [no-loops]"),
    starter: starter(odd),
    solution: RIGHT.odd,
    tests: testFile(
      "odd",
      `test("keeps the odd numbers", () => {
  expect(odd([1, 2, 3])).toEqual([1, 3]);
});

test("keeps negative ones", () => {
  expect(odd([-3, -2])).toEqual([-3]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([5, 3, 1], odd);
});

test("keeps exactly the odd ones", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -99, max: 99 })), (numbers) => {
      expect(odd(numbers)).toEqual(numbers.filter((n) => Math.abs(n % 2) === 1));
    }),
  );
});`,
    ),
    mistakes: {
      remainder: ["test keeps negative ones", WRONG_ODD],
      loop: [
        "rule no-loops",
        odd("for (const n of numbers) void n;\n  return numbers.filter((n) => n % 2 !== 0);"),
      ],
    },
  }),
  ...exercise(DOUBLE, {
    task: task(
      "Double",
      "Double each number, without `map`. Reassign nothing.",
      "rules: [no-reassignment]\nforbid: [map]\npoints: 2",
    ),
    starter: starter(double),
    solution: RIGHT.double,
    tests: testFile(
      "double",
      `test("doubles", () => {
  expect(double([1, 2])).toEqual([2, 4]);
});

test("doubles anything", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(99)), (numbers) => {
      expect(double(numbers)).toEqual(numbers.map((n) => n + n));
    }),
  );
});`,
    ),
    mistakes: {
      constant: ["test doubles anything", double("return [2, 4];")],
      builtin: ["rule forbid map", double("return numbers.map((n) => n * 2);")],
    },
  }),
  ...exercise(LATER, {
    task: task("Later", "Give the value back, later."),
    starter: starter(later),
    solution: RIGHT.later,
    tests: testFile(
      "later",
      `test("resolves to the value", async () => {\n  expect(await later(7)).toBe(7);\n});`,
    ),
    mistakes: {
      zero: ["test resolves", later("return 0;")],
      rejects: ["test resolves", later("throw value;")],
    },
  }),
};

export function makeCourse(changes = {}, name = "course") {
  return write(write(tempFolder(name), COURSE), changes);
}
