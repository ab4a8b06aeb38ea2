// Reading goes on after `limit` errors have been found, as when a spread drains
// the lazy steps before the result is cut to size.
// Fails: test reads no line after the last error
import { filter, filterFalse, map, take, takeWhile } from "./fixtures/lazy.ts";

const isComment = (line: string): boolean => line.startsWith("#");

function parse(line: string): { status: number; path: string } {
  const [status, path] = line.split(" ");
  return { status: Number(status), path };
}

export function firstServerErrors(
  lines: Iterable<string>,
  limit: number,
): string[] {
  const running = takeWhile(lines, (line) => line !== "# shutdown");
  const requests = map(filterFalse(running, isComment), parse);
  const errors = filter(requests, (request) => request.status >= 500);
  const paths = map(errors, (request) => request.path);
  return [...paths].slice(0, limit);
}
