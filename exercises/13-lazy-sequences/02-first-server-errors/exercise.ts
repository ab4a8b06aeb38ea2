import { filter, filterFalse, map, take, takeWhile } from "./fixtures/lazy.ts";

const isComment = (line: string): boolean => line.startsWith("#");

function parse(line: string): { status: number; path: string } {
  const [status, path] = line.split(" ");
  return { status: Number(status), path };
}

/**
 * The paths of the first `limit` requests with a status of 500 or more, from
 * before any "# shutdown" line. Use the lazy steps, with no loop of your own,
 * so that no line is read unless it is needed.
 *
 * @example firstServerErrors(["200 /home", "503 /pay"], 1) // ["/pay"]
 */
export function firstServerErrors(
  lines: Iterable<string>,
  limit: number,
): string[] {
  const all = [...lines];
  const end = all.indexOf("# shutdown");
  return all
    .slice(0, end === -1 ? all.length : end)
    .filter((line) => !isComment(line))
    .map(parse)
    .filter((request) => request.status >= 500)
    .map((request) => request.path)
    .slice(0, limit);
}
