import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { LAUNCHER, REPO, start } from "../support/cli.ts";
import { makeCourse, ODD, read, tempFolder, WRONG_ODD, write } from "../support/fixture.ts";

/** Runs the real command after some lines that make this Node behave as another would. */
function launchAfter(root, lines, args, launcher = LAUNCHER) {
  const script = `const fs = require("node:fs");\n${lines}\nrequire(${JSON.stringify(launcher)});`;
  const folder = write(tempFolder(), { "start.cjs": script });
  return start(root, args, { script: path.join(folder, "start.cjs") }).done;
}

const asNode = (version) =>
  `Object.defineProperty(process.versions, "node", { value: "${version}" });`;

test.each(["18.20.4", "20.18.3", "21.7.3", "22.0.0", "22.11.0"])(
  "Node %s is told which versions will do, in one line",
  async (version) => {
    expect(await launchAfter(REPO, asNode(version), ["check"])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^Foldlings needs Node 20\.19 or newer.*22\.11.*\n$/),
    });
  },
);

test.each(["20.19.0", "22.12.0", "26.0.0"])("Node %s starts", async (version) => {
  expect((await launchAfter(REPO, asNode(version), ["--version"])).code).toBe(0);
});

test("Node 22.12's warning about require() is hidden, and no other", async () => {
  const warn = `setImmediate(() => {
    process.emitWarning("CommonJS module a is loading ES Module b using require().");
    process.emitWarning("Something else");
  });`;
  const { stderr } = await launchAfter(REPO, warn, ["--version"]);
  expect([/is loading/.test(stderr), /Something else/.test(stderr)]).toEqual([false, true]);
});

test("when dist/ cannot be written, the message names it and the remedy", async () => {
  const root = write(tempFolder(), { "package.json": read(REPO, "package.json") });
  fs.cpSync(path.join(REPO, "scripts"), path.join(root, "scripts"), { recursive: true });
  fs.symlinkSync(path.join(REPO, "node_modules"), path.join(root, "node_modules"), "junction");
  // Permissions would not stop a test that runs as root.
  const deny = `const write = fs.writeFileSync;
    fs.writeFileSync = (path, ...rest) => {
      if (/dist/.test(path)) throw Object.assign(new Error("EACCES"), { code: "EACCES", path });
      write(path, ...rest);
    };`;
  const launcher = path.join(root, "scripts", "launch.cjs");
  expect(await launchAfter(root, deny, ["check"], launcher)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^Foldlings must write in .*dist before.*Make it yours.*\n$/),
  });
});

test("reset waits for a scanner that holds each file for a moment, and gives up on one that stays", async () => {
  const root = makeCourse({ [`${ODD}/exercise.ts`]: WRONG_ODD });
  const holding = (tries) => `const [rename, seen] = [fs.renameSync, {}];
    fs.renameSync = (from, to) => {
      seen[to] = (seen[to] ?? 0) + 1;
      if (seen[to] <= ${tries}) throw Object.assign(new Error("EPERM"), { code: "EPERM" });
      rename(from, to);
    };`;
  const reset = (tries) => launchAfter(root, holding(tries), ["reset", "odd", "--yes"]);
  expect(await reset(Infinity)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("close any program that has it open"),
  });
  expect(read(root, `${ODD}/exercise.ts`)).toBe(WRONG_ODD);
  expect((await reset(3)).code).toBe(0);
  expect(read(root, `${ODD}/exercise.ts`)).toContain("todo()");
});

test("the README tells a PowerShell user what to type", () => {
  for (const name of ["README.md", "scripts/templates/readme/learner.md"])
    expect(read(REPO, name)).toMatch(/PowerShell.*`npm\.cmd`/s);
});
