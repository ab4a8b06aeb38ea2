import { spawnSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { MANIFEST, publish, requireSafeFolder } from "../../scripts/book/output/publish.ts";
import { startServer } from "../../scripts/book/output/server.ts";
import { allNamesIn, filesBelow } from "../../scripts/system/files.ts";
import { relativePath } from "../../scripts/system/paths.ts";
import { foldlings, REPO } from "../support/cli.ts";
import { makeCourse, read, tempFolder, write } from "../support/fixture.ts";

const site = (files) => new Map(Object.entries(files));
const contents = (folder) =>
  Object.fromEntries(
    filesBelow(folder, allNamesIn)
      .map((file) => relativePath(folder, file))
      .filter((name) => name !== MANIFEST)
      .map((name) => [name, read(folder, name)]),
  );

// Each page holds the names of what it loads and links to.
const OLD = {
  "index.html": "assets/old.js gone.html",
  "gone.html": "files/a/b.png",
  "assets/old.js": "",
  "files/a/b.png": "",
};
const NEW = {
  "index.html": "assets/new.js added.html",
  "added.html": "assets/new.js",
  "assets/new.js": "",
};
const FOREIGN = { CNAME: "mine", "assets/mine.js": "mine", ".git/HEAD": "mine" };

describe("the output folder", () => {
  test("loses the book's stale files and no others", () => {
    const out = write(tempFolder(), FOREIGN);
    publish(site(OLD), out);
    publish(site(NEW), out);
    expect(contents(out)).toEqual({ ...FOREIGN, ...NEW });
    expect(fs.existsSync(path.join(out, "files"))).toBe(false);
  });

  test.each([{ "index.html": "mine" }, { assets: "a file" }, { "added.html/inside": "mine" }])(
    "is left alone when %j is in the way",
    (files) => {
      const out = write(tempFolder(), files);
      expect(() => publish(site(NEW), out)).toThrow("Move it, or give --out another folder");
      expect(contents(out)).toEqual(files);
    },
  );

  test("keeps a page that somebody has edited since", () => {
    const out = tempFolder();
    publish(site(OLD), out);
    publish(site(NEW), write(out, { "gone.html": "edited" }));
    expect(read(out, "gone.html")).toBe("edited");
  });

  test("recovers from a damaged manifest", () => {
    const out = tempFolder();
    publish(site(OLD), out);
    publish(site(OLD), write(out, { [MANIFEST]: "{" }));
    publish(site(NEW), out);
    expect(contents(out)).toEqual(NEW);
  });

  test.each(["chapters", "exercises/01-lists/site", "solutions/new/site"])(
    "cannot be %s",
    (name) => {
      const root = makeCourse();
      expect(() => requireSafeFolder(path.join(root, name), root)).toThrow("holds the course");
    },
  );

  test("is usable after a kill at any step, and the next render cleans up", () => {
    const script = path.join(tempFolder(), "killed.cjs");
    const source = `import fs from "node:fs";
      import { publish } from "./scripts/book/output/publish.ts";
      let left = Number(process.argv[3]);
      for (const name of ["writeFileSync", "renameSync", "unlinkSync", "rmdirSync"]) {
        const real = fs[name];
        fs[name] = (...args) => (left-- === 0 && process.kill(process.pid, "SIGKILL"), real(...args));
      }
      publish(new Map(${JSON.stringify(Object.entries(NEW))}), process.argv[2]);`;
    buildSync({
      stdin: { contents: source, resolveDir: REPO },
      bundle: true,
      platform: "node",
      outfile: script,
      logLevel: "error",
    });
    fc.assert(
      fc.property(fc.nat(14), fc.constantFrom(OLD, NEW), (step, next) => {
        const out = write(tempFolder(), FOREIGN);
        publish(site(OLD), out);
        expect(spawnSync(process.execPath, [script, out, String(step)]).status).not.toBe(0);
        const left = contents(out);
        expect(left).toMatchObject(FOREIGN);
        expect([OLD["index.html"], NEW["index.html"]]).toContain(left["index.html"]);
        const needed = Object.keys(left)
          .filter((name) => name.endsWith(".html"))
          .flatMap((name) => left[name].split(" "));
        expect(Object.keys(left)).toEqual(expect.arrayContaining(needed));
        publish(site(next), out);
        expect(contents(out)).toEqual({ ...FOREIGN, ...next });
      }),
      { numRuns: 15 },
    );
  });

  test("render works from a subfolder, and a failed build leaves the site whole", async () => {
    const root = makeCourse({}, "my côurse [1]");
    const done = await foldlings(path.join(root, "chapters"), "render");
    expect(done).toMatchObject({ code: 0, stdout: expect.stringContaining("Wrote 6 pages") });
    const before = contents(path.join(root, "site"));
    expect(before["index.html"]).toContain("<title>my côurse [1]</title>");
    write(root, { "chapters/01-lists/hello.ts": "", "chapters/02-promises/README.md": "# New\n" });
    expect(await foldlings(root, "render")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("chapters/01-lists/README.md:3: hello.ts has no region"),
    });
    expect(contents(path.join(root, "site"))).toEqual(before);
  });
});

describe("the server", () => {
  async function serving() {
    const server = await startServer(0);
    onTestFinished(server.close);
    server.show(site({ "index.html": "<head></head>front", "files/é 1.svg": "<svg/>" }));
    const ask = (target, options = {}) =>
      new Promise((resolve, reject) => {
        http
          .request(server.url, { path: target, ...options }, (response) =>
            resolve(response.resume()),
          )
          .on("error", reject)
          .end();
      });
    return { server, ask };
  }

  test("serves the site on loopback, and nothing else", async () => {
    const { server, ask } = await serving();
    expect(new URL(server.url).hostname).toBe("127.0.0.1");
    expect((await ask("/?a")).statusCode).toBe(200);
    expect((await ask("/files/%C3%A9%201.svg")).headers["content-type"]).toBe("image/svg+xml");
    for (const target of [
      "/package.json",
      "/../package.json",
      "/%2e%2e%2fpackage.json",
      "/%",
      "/%00",
      "//",
    ]) {
      expect((await ask(target)).statusCode, target).toBe(404);
    }
    expect((await ask("/", { headers: { host: "localhost.example" } })).statusCode).toBe(403);
    expect((await ask("/", { method: "PUT" })).statusCode).toBe(405);
  });

  test("names a port that is in use", async () => {
    const { server } = await serving();
    await expect(startServer(Number(new URL(server.url).port))).rejects.toThrow(
      "it is in use. Choose another with --port",
    );
  });
});
