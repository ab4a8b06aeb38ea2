// The shutdown line is never noticed, as happens when it is removed with the
// other comments before anything looks for it.
// Fails: test stops at the shutdown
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
  const running = takeWhile(
    filterFalse(lines, isComment),
    (line) => line !== "# shutdown",
  );
  const requests = map(running, parse);
  const errors = filter(requests, (request) => request.status >= 500);
  const paths = map(errors, (request) => request.path);
  return [...take(paths, limit)];
}
