import path from "node:path";
import { expect, test } from "vitest";
import { filesBelow, readText } from "../../scripts/system/files.ts";
import { relativePath } from "../../scripts/system/paths.ts";
import { foldlings, REPO } from "../support/cli.ts";

const SCRIPTS = path.join(REPO, "scripts");
const imports = new Map(
  filesBelow(SCRIPTS)
    .filter((file) => file.endsWith(".ts") && !file.includes("templates"))
    .map((file) => [
      relativePath(SCRIPTS, file),
      [...readText(file).matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, target]) =>
        relativePath(SCRIPTS, path.resolve(path.dirname(file), target)),
      ),
    ]),
);

test("a folder imports only from those below it in the architecture's table", () => {
  const table = readText(path.join(REPO, "docs", "architecture.md")).matchAll(/^\| `(\w+)\/` /gm);
  const order = ["cli.ts", ...[...table].map(([, folder]) => folder), "limits.ts", ".."];
  const rank = (file) => order.indexOf(file.split("/")[0]);
  const upwards = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => rank(file) === -1 || rank(target) < rank(file))
      .map((target) => `${file} → ${target}`),
  );
  expect(imports.size).toBeGreaterThan(100);
  expect(upwards).toEqual([]);
});

test("nothing that verdict/ or trace/ reaches imports a module of Node's", () => {
  const reached = new Set([...imports.keys()].filter((file) => /^(verdict|trace)\//.test(file)));
  for (const file of reached) for (const next of imports.get(file)) reached.add(next);
  expect(reached).toContain("verdict/judge.ts");
  expect(
    [...reached].filter((file) => /from "node:/.test(readText(path.join(SCRIPTS, file)))),
  ).toEqual([]);
});

test("no file imports itself, however indirectly", () => {
  const inCycle = (start) => {
    const reached = new Set(imports.get(start));
    for (const file of reached) for (const next of imports.get(file) ?? []) reached.add(next);
    return reached.has(start);
  };
  expect([...imports.keys()].filter(inCycle)).toEqual([]);
});

test("the workflows, here and in the manual, use no action that runs on a retired Node", () => {
  const FIRST_ON_24 = {
    checkout: 5,
    "setup-node": 5,
    "upload-artifact": 6,
    "download-artifact": 7,
  };
  const uses = [".github/workflows/test.yml", "docs/automation.md"].flatMap((name) => [
    ...readText(path.join(REPO, name)).matchAll(/uses: actions\/(.+)@v(\d+)/g),
  ]);
  expect(uses.length).toBeGreaterThan(8);
  expect(uses.filter(([, name, version]) => !(version >= FIRST_ON_24[name])).flat()).toEqual([]);
});

test("each command has an npm script, an example in its help, and its options in the manual", async () => {
  const { scripts, version } = JSON.parse(readText(path.join(REPO, "package.json")));
  expect((await foldlings(REPO, "--version")).stdout).toBe(`${version}\n`);
  const manual = readText(path.join(REPO, "docs", "commands.md")).split("\n");
  const listing = (await foldlings(REPO, "--help")).stdout.split("Commands:")[1];
  const names = [...listing.matchAll(/^ {2}(?!help)([a-z-]+)/gm)].map(([, name]) => name);
  expect(names).toHaveLength(18);
  for (const name of names) {
    const { stdout } = await foldlings(REPO, name, "--help");
    expect(scripts[name]).toBe(`node scripts/launch.cjs ${name}`);
    expect(stdout).toContain(`Example:\n  foldlings ${name}`);
    const row = manual.find((line) => new RegExp(`^\\| \`${name}\\b`).test(line));
    for (const [, short, long] of stdout.matchAll(/^ {2}(?:(-[^h]), )?(--[a-z-]+)/gm)) {
      expect(row).toMatch(new RegExp(`${long}|\`${short}\``));
    }
  }
});
