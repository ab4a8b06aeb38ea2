import path from "node:path";
import { FileError } from "../system/errors.ts";
import { readTextIfAny } from "../system/files.ts";
import type { Fence } from "./fences.ts";

const MARKER: RegExp = /^\s*\/\/\s*#(end)?region\b(.*)$/;
const LINT_NOTE: RegExp = /^\s*\/\/\s*biome-ignore/;

/** Source as a reader should see it: no markers, no notes for the linter, no common indentation. */
export function displayCode(source: string): string {
  const lines = source
    .split("\n")
    .filter((line) => !MARKER.test(line) && !LINT_NOTE.test(line))
    .map((line) => line.trimEnd());
  const indent = lines
    .filter((line) => line !== "")
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines
    .map((line) => line.slice(indent))
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

/** The index of each line that opens a region of this name. */
function openings(source: string, name: string): readonly number[] {
  return source.split("\n").flatMap((line, index) => {
    const marker = MARKER.exec(line);
    return marker && !marker[1] && marker[2]?.trim() === name ? [index] : [];
  });
}

/** Where the lines between a region's markers start and end, as for `slice`. Regions may nest. */
export function findRegion(source: string, name: string): readonly [number, number] | undefined {
  const lines = source.split("\n");
  const markers = lines.map((line) => MARKER.exec(line));
  const [start] = openings(source, name);
  if (start === undefined) return undefined;
  let depth = 0;
  for (let index = start; index < lines.length; index++) {
    const marker = markers[index];
    if (marker) depth += marker[1] ? -1 : 1;
    if (depth === 0) return [start + 1, index];
  }
  return undefined;
}

export function extractRegion(source: string, name: string): string | undefined {
  const bounds = findRegion(source, name);
  return (
    bounds &&
    source
      .split("\n")
      .slice(...bounds)
      .join("\n")
  );
}

/** Why a region may show other lines than its author meant. */
export function regionDoubt(source: string, name: string, file: string): string | undefined {
  const [, end] = findRegion(source, name) ?? [];
  if (end === undefined) return undefined;
  const [, again] = openings(source, name);
  if (again !== undefined) {
    return `${file}:${again + 1} opens the region "${name}" again, and only the first is shown. Rename one.`;
  }
  const closed = MARKER.exec(source.split("\n")[end] ?? "")?.[2]?.trim() ?? "";
  if (closed === "" || closed === name || openings(source, closed).length === 0) return undefined;
  return `The region "${name}" ends at ${file}:${end + 1}, which names "${closed}". Close the inner region first.`;
}

function missingRegion(source: string, name: string, file: string): string {
  const [start] = openings(source, name);
  return start === undefined
    ? `${file} has no region "${name}". Put "// #region ${name}" and "// #endregion" around the lines to show.`
    : `The region "${name}" at ${file}:${start + 1} never ends. Give it, and each region within it, a "// #endregion".`;
}

export interface FenceSource {
  readonly file: string;
  readonly region: string | undefined;
  /** The whole file. */
  readonly source: string;
  /** What the fence should show of it. */
  readonly code: string;
}

export function fenceFile(page: string, target: string): string {
  return path.resolve(path.dirname(page), target.replace(/#.*/s, ""));
}

/** Reads the file that a fence's `file=` or `output=` names. */
export function readFenceSource(
  page: string,
  fence: Pick<Fence, "line">,
  target: string,
): FenceSource {
  const [name = "", region] = target.split("#");
  const file = fenceFile(page, target);
  const source = readTextIfAny(file);
  if (source === undefined) {
    throw new FileError(
      page,
      `This block names ${name}, which does not exist. Correct the name.`,
      fence.line,
    );
  }
  const shown = region === undefined ? source : extractRegion(source, region);
  if (shown === undefined)
    throw new FileError(page, missingRegion(source, region ?? "", name), fence.line);
  return { file, region, source, code: displayCode(shown) };
}
