import { err, ok, type Result } from "./result.ts";

// #region parse
export function parsePort(text: string): Result<number, string> {
  const port = Number(text);
  const valid = /^\d+$/.test(text) && port <= 65535;
  return valid ? ok(port) : err(`${text} is not a port`);
}
// #endregion

// #region unreserved
export function unreserved(port: number): Result<number, string> {
  return port >= 1024 ? ok(port) : err(`${port} is reserved`);
}
// #endregion
