import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { reasonOf, unpack } from "../../scripts/grade/archives/unpack.ts";
import { MB, UPLOAD_LIMITS } from "../../scripts/limits.ts";
import { ALL_RIGHT, tarGz, zip } from "../support/class.ts";

const WHOLE = zip(ALL_RIGHT);
const DIRECTORY = Buffer.from(WHOLE).indexOf("PK\x01\x02");

/** The paths of the code in an archive, or why it is refused. */
async function opened(bytes, name = "a.zip", size = bytes.length) {
  const item = { kind: "file", name, size, read: async () => Buffer.from(bytes) };
  const upload = await unpack([["", item]]).catch(reasonOf);
  return typeof upload === "string"
    ? upload
    : (upload.unreadable[0]?.[1] ?? [...upload.code.keys()]);
}

const nested = (depth) => (depth === 1 ? zip({ "a.ts": "" }) : zip({ "a.zip": nested(depth - 1) }));
const many = (count, ending, data = "") =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [index + ending, data]));

/** A zip that says more of itself than is so, as a bomb's directory does. */
function claiming(files, offset, value) {
  const bytes = Buffer.from(zip(files));
  for (let at = bytes.indexOf("PK\x01\x02"); at !== -1; at = bytes.indexOf("PK\x01\x02", at + 1))
    bytes.writeUInt32LE(value, at + offset);
  return bytes;
}

test.each([
  ["cut short", WHOLE.slice(0, 99), /damaged or cut short/],
  ["empty", "", /empty file/],
  ["changed in one byte", WHOLE.with(90, WHOLE[90] ^ 1), /01-odd\/exercise\.ts fails its checksum/],
  ["locked", WHOLE.with(DIRECTORY + 8, 1), /needs a password/],
  ["compressed with LZMA", WHOLE.with(DIRECTORY + 10, 14), /unusual way \(method 14\)/],
  ["a RAR", "Rar!\x1a\x07", /RAR archive under another name/],
  ["a tar that is cut short", (await tarGz(ALL_RIGHT)).subarray(0, 200), /damaged or cut short/],
  ["gzipped text", gzipSync("hello".repeat(300)), /damaged/],
  ["larger than it says", claiming({ "a.ts": "x".repeat(MB) }, 24, 9), /fails its checksum/],
  ["climbing out", zip({ "../a.ts": "" }), /climbs out/],
])("an archive that is %s is refused with the cause", async (_, bytes, cause) => {
  expect(await opened(bytes)).toMatch(cause);
});

test("each limit lets through what is at it, and names itself past it", async () => {
  const { archiveNesting, archives, archiveBytes, codeFiles, folderNesting } = UPLOAD_LIMITS;
  expect(await opened(nested(archiveNesting))).toHaveLength(1);
  expect(await opened(nested(archiveNesting + 1))).toMatch(/limit of 5 archives inside/);
  expect(await opened(zip(many(archives - 1, ".zip", nested(1))))).toHaveLength(archives - 1);
  expect(await opened(zip(many(archives, ".zip", nested(1))))).toMatch(/limit of 1,000 archives/);
  expect(await opened(zip({ [`${"a/".repeat(folderNesting)}a.ts`]: "" }))).toHaveLength(1);
  expect(await opened(zip({ [`${"a/".repeat(20_000)}a.ts`]: "" }))).toMatch(/limit of 100 folders/);
  expect(await opened(zip(many(codeFiles + 1, ".ts")))).toMatch(/limit of 20,000 files of code/);
  expect(await opened(WHOLE, "a.zip", archiveBytes + 1)).toMatch(/limit of 300 MB for one archive/);
  expect(await opened(claiming(many(201, ".ts"), 24, 2 * MB))).toMatch(/limit of 200 MB of code/);
  const crowded = Buffer.from(zip({ "a.txt": "" }));
  crowded.writeUInt16LE(60_000, crowded.length - 12);
  expect(await opened(zip(many(4, ".zip", crowded)))).toMatch(/limit of 200,000 files/);
});

test("a tar that unpacks without end is stopped", async () => {
  const zeros = gzipSync(Buffer.alloc(64 * MB));
  const bomb = Buffer.concat([await tarGz(ALL_RIGHT), ...Array(200).fill(zeros)]);
  expect(await opened(bomb, "a.tgz")).toMatch(/limit of 600 MB when unpacked/);
});

test("damage of any kind gives the right bytes or a reason", async () => {
  for (const whole of [WHOLE, await tarGz(ALL_RIGHT)]) {
    const damaged = fc
      .array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 })
      .map((edits) => edits.reduce((bytes, [at, value]) => bytes.with(at, value), whole));
    await fc.assert(
      fc.asyncProperty(fc.oneof(damaged, fc.uint8Array()), async (bytes) => {
        const item = { kind: "file", name: "a.zip", size: bytes.length, read: async () => bytes };
        const { code = [] } = await unpack([["", item]]).catch(reasonOf);
        for (const [name, data] of code) {
          expect(name).not.toMatch(/^\/|(^|\/)\.\.(\/|$)/);
          if (data.length < MB) expect(Object.values(ALL_RIGHT)).toContain(`${Buffer.from(data)}`);
        }
      }),
      { numRuns: 200 },
    );
  }
});
