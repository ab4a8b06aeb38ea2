import path from "node:path";
import { type Fence, findFences, replaceBodies } from "../../course/fences.ts";
import { hrefOf, parseAddress } from "../../course/markdown/addresses.ts";
import type { Lexed } from "../../course/markdown/lex.ts";
import { tokensOf } from "../../course/markdown/tokens.ts";
import { lexPage } from "../../course/page.ts";
import { readFenceSource } from "../../course/regions.ts";
import { LESSON_SIZE_LIMIT } from "../../limits.ts";
import { FileError } from "../../system/errors.ts";
import { isFile, isFolder, readText, writeThroughLinks } from "../../system/files.ts";
import { unless } from "./defects.ts";
import { causeOf, EXAMPLE_SECONDS, type ExampleResult, type ExampleRun } from "./examples.ts";

export interface PageContext {
  readonly root: string;
  readonly fix: boolean;
  readonly runExample: (run: ExampleRun) => Promise<ExampleResult>;
}

export interface PageReport {
  readonly defects: readonly FileError[];
  readonly fixed: readonly string[];
  readonly blocks: number;
}

const ATTRIBUTES: readonly string[] = [
  "file",
  "output",
  "args",
  "cwd",
  "exit",
  "varies",
  "diagram",
];

function trimLines(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}

async function realOutput(
  page: string,
  fence: Fence,
  { root, runExample }: PageContext,
): Promise<string> {
  const { output = "", args = "", cwd, exit = "0" } = fence.attributes;
  const result = await runExample({
    file: readFenceSource(page, fence, output).file,
    args: args.split(" ").filter(Boolean),
    cwd: cwd === undefined ? root : path.resolve(path.dirname(page), cwd),
  });
  if (result.exitCode === Number(exit)) return trimLines(result.output + result.errors);
  const ending =
    result.exitCode === undefined
      ? `did not end within ${EXAMPLE_SECONDS} s`
      : `ended with exit code ${result.exitCode}, not ${exit}`;
  throw new FileError(
    page,
    `${output} ${ending}. Run it with npx tsx to see why. ${causeOf(result)}`.trim(),
    fence.line,
  );
}

/** What a stale block should hold, or undefined if it is up to date. */
async function correction(
  page: string,
  fence: Fence,
  context: PageContext,
): Promise<string | undefined> {
  const unknown = Object.keys(fence.attributes).find((name) => !ATTRIBUTES.includes(name));
  if (unknown)
    throw new FileError(
      page,
      `A block has no setting "${unknown}". Use ${ATTRIBUTES.join(", ")}.`,
      fence.line,
    );
  if (!fence.closed)
    throw new FileError(page, `This block never ends. Close it with ${fence.marks}`, fence.line);
  const { file, varies } = fence.attributes;
  const real =
    file === undefined
      ? await realOutput(page, fence, context)
      : readFenceSource(page, fence, file).code;
  const comparable = (text: string): string =>
    varies === undefined ? trimLines(text) : trimLines(text).replace(/\d+\.\d+/g, "0.0");
  return comparable(real) === comparable(fence.body) ? undefined : real;
}

function brokenLinks(page: string, { lines }: Lexed): readonly FileError[] {
  return [...tokensOf(lines, "link"), ...tokensOf(lines, "image")].flatMap(([token, line]) => {
    const href = hrefOf(token);
    if (/^([a-z][a-z0-9+.-]*:|\/)/i.test(href)) return [];
    const { name } = parseAddress(href);
    const file = path.resolve(path.dirname(page), name);
    const reason = `The link to ${name} leads nowhere. Correct it.`;
    return unless(isFile(file) || isFolder(file), page, reason, line);
  });
}

/** Holds a page's blocks to their files and their real output, and its links to the disk. */
export async function verifyPage(page: string, context: PageContext): Promise<PageReport> {
  const text = readText(page, LESSON_SIZE_LIMIT);
  const whole = lexPage(text, page);
  // A block that is cut short has a warning instead: there is no telling what it should replace.
  const fences = findFences(text, whole).filter(
    ({ attributes, cutShort }) => !cutShort && ("file" in attributes || "output" in attributes),
  );
  const results = await Promise.allSettled(fences.map((fence) => correction(page, fence, context)));
  const faults = results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  const unexpected = faults.find((fault) => !(fault instanceof FileError));
  if (unexpected) throw unexpected;
  const stale = new Map(
    fences.flatMap((fence, index) => {
      const result = results[index];
      return result?.status === "fulfilled" && result.value !== undefined
        ? [[fence, result.value] as const]
        : [];
    }),
  );
  const fixing = context.fix && stale.size > 0;
  if (fixing) writeThroughLinks(page, replaceBodies(text, stale));
  const staleDefects = [...stale.keys()].map(({ attributes, line }) => {
    const source = attributes.file ?? `the output of ${attributes.output}`;
    return new FileError(
      page,
      `This block is stale: it does not match ${source}. Run: npm run verify -- --fix`,
      line,
    );
  });
  return {
    defects: [...faults, ...(fixing ? [] : staleDefects), ...brokenLinks(page, whole)],
    fixed: fixing ? [page] : [],
    blocks: fences.length,
  };
}
