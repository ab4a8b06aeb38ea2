import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { readOptions } from "../../chapters/20-file-info/program/options.ts";
import { readTail } from "../../chapters/20-file-info/program/tail.ts";

const root: string = fileURLToPath(new URL("../..", import.meta.url));
const scratch: string = fs.mkdtempSync(path.join(tmpdir(), "fileinfo "));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function fileinfo(...args: readonly string[]): {
  status: number | null;
  out: string[];
  err: string[];
} {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "chapters/20-file-info/fileinfo.ts", ...args],
    { cwd: root, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" }, timeout: 60_000 },
  );
  const lines = (text: string): string[] => text.split("\n").slice(0, -1);
  return { status, out: lines(stdout), err: lines(stderr) };
}

/** A tag with text at the given offsets. Each character stands for one byte. */
function tag(parts: Readonly<Record<number, string>>): Buffer {
  const bytes = Buffer.alloc(128);
  for (const [at, text] of Object.entries({ 0: "TAG", ...parts }))
    bytes.write(text, Number(at), "latin1");
  return bytes;
}

function folderOf(files: Readonly<Record<string, Buffer | string>>): string {
  const folder = fs.mkdtempSync(path.join(scratch, "folder"));
  for (const [name, bytes] of Object.entries(files))
    fs.writeFileSync(path.join(folder, name), bytes);
  return folder;
}

test("prints the tags of music files, whatever the case of the extension", () => {
  const full = tag({
    3: "Caf\xe9  ",
    33: "Roof\0old",
    63: "Weather",
    93: "2003",
    97: "Mono",
    126: "\x07\x1a",
  });
  const folder = folderOf({
    "a.mp3": Buffer.concat([tag({ 3: "Not the end" }), full]),
    "b.MP3": tag({ 3: "t".repeat(30), 97: "c".repeat(30), 127: "\xff" }),
    "c.Mp2": tag({ 3: "two\nlines\x1b" }),
    "empty.mp3": "",
    "short.mp3": full.subarray(0, 127),
    "untagged.mp3": Buffer.alloc(500),
    "x.mp3.part": full,
    ".mp3": full,
  });
  fs.mkdirSync(path.join(folder, "folder.mp3"));

  expect(fileinfo(folder)).toEqual({
    status: 0,
    err: [],
    out: [
      ["a.mp3", "  title: Café", "  artist: Roof", "  album: Weather", "  year: 2003"],
      ["  comment: Mono", "  track: 7", "  genre: 26"],
      ["b.MP3", `  title: ${"t".repeat(30)}`, `  comment: ${"c".repeat(30)}`, "  genre: 255"],
      ["c.Mp2", "  title: two\uFFFDlines\uFFFD", "  genre: 0"],
      ["empty.mp3", "  no tag", "short.mp3", "  no tag", "untagged.mp3", "  no tag"],
    ].flat(),
  });
});

test.each([
  ["gbk", "\xc4\xe3\xba\xc3", "你好"],
  ["windows-1251", "\xcf\xf0\xe8\xe2\xe5\xf2", "Привет"],
])("reads %s with --encoding", (encoding, bytes, title) => {
  const { out } = fileinfo(
    folderOf({ "a.mp3": tag({ 3: bytes, 33: "Roof" }) }),
    "--encoding",
    encoding,
  );
  expect(out).toEqual(["a.mp3", `  title: ${title}`, "  artist: Roof", "  genre: 0"]);
});

test("refuses an unknown encoding before it reads anything", () => {
  expect(fileinfo("--encoding=cyrilic")).toEqual({
    status: 2,
    out: [],
    err: [expect.stringContaining('Unknown encoding "cyrilic"'), expect.stringContaining("Usage:")],
  });
});

test.each([
  [["--encoding", "utf-16le"], "a zero byte ends its text"],
  [["--encoding"], "--encoding"],
  [["--loud"], "--loud"],
  [["one", "two"], "one folder"],
])("refuses the arguments %j", (args, message) => {
  expect(() => readOptions(args)).toThrow(message);
});

test("defaults to the sample folder, in Latin-1", () => {
  expect(readOptions([])).toMatchObject({
    folder: path.join(root, "chapters", "20-file-info", "sample"),
    encoding: "latin1",
  });
});

test("names a folder that it cannot list", () => {
  const missing = path.join(scratch, "missing");
  const { status, err } = fileinfo(missing);
  expect([status, err[0]]).toEqual([2, `Cannot list ${missing}: it does not exist`]);
});

test("reads the end of a very large file", () => {
  // Elsewhere the file is sparse, but Windows fills the gap with real zeros.
  const size = process.platform === "win32" ? 2 ** 26 : 5 * 2 ** 30;
  const folder = folderOf({ "long.mp3": "" });
  fs.truncateSync(path.join(folder, "long.mp3"), size);
  fs.appendFileSync(path.join(folder, "long.mp3"), tag({ 3: "Drone" }));
  expect(fileinfo(folder)).toEqual({
    status: 0,
    out: ["long.mp3", "  title: Drone", "  genre: 0"],
    err: [],
  });
});

test("reports an unreadable file and goes on", () => {
  const folder = folderOf({ "z.mp3": tag({ 3: "Last" }) });
  // Permissions do not stop root, but a link to nothing stops everyone.
  fs.symlinkSync(path.join(folder, "gone"), path.join(folder, "a.mp3"), "junction");
  fs.symlinkSync(folderOf({}), path.join(folder, "b.mp3"), "junction");
  const err = ["Cannot read a.mp3: it does not exist", "Cannot read b.mp3: not an ordinary file"];
  if (process.getuid?.()) {
    fs.writeFileSync(path.join(folder, "c.mp3"), tag({}), { mode: 0 });
    err.push("Cannot read c.mp3: permission denied");
  }
  expect(fileinfo(folder)).toEqual({
    status: 1,
    out: ["z.mp3", "  title: Last", "  genre: 0"],
    err,
  });
});

test("closes a file, whether its read works, fails or falls short", async () => {
  const file = path.join(folderOf({ "a.mp3": tag({}) }), "a.mp3");
  const probe = await fs.promises.open(file);
  await probe.close();
  const read = vi.spyOn(Object.getPrototypeOf(probe), "read");
  onTestFinished(() => read.mockRestore());

  expect(await readTail(file, 128)).toHaveLength(128);
  read.mockRejectedValueOnce(new Error("offline"));
  await expect(readTail(file, 128)).rejects.toThrow("offline");
  read.mockResolvedValueOnce({ bytesRead: 5 });
  await expect(readTail(file, 128)).rejects.toThrow("ended too soon");

  // A handle's descriptor becomes -1 when it is closed.
  expect(read.mock.contexts.map((handle) => (handle as typeof probe).fd)).toEqual([-1, -1, -1]);
});
