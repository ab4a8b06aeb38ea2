import { todo } from "foldlings/kit";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Server = { host: string; port: number };
export type Reason =
  "not host:port" | "bad host" | "bad port" | "port out of range";
export type Problem = { line: number; reason: Reason };

/**
 * Parse lines of `host:port`, and give every server or else every problem.
 * Lines count from 1. Empty ones are skipped, but counted.
 *
 * Without exactly one colon, a line is "not host:port" and nothing else.
 * Otherwise judge both halves, the host first. A host is one or more of a-z,
 * 0-9, "." and "-". A port is one or more digits ("bad port"), making a number
 * from 1 to 65535 ("port out of range").
 */
export function parseServers(
  lines: readonly string[],
): Result<Server[], Problem[]> {
  return todo();
}
