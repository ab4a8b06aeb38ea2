// pathname is still part of a URL, with its % codes in place.
// Fails: test a space in a URL
// Fails: rule forbid pathname
import path from "node:path";

export function templatePath(moduleUrl: string, name: string): string {
  const file = new URL(moduleUrl).pathname;
  return path.join(path.dirname(file), "templates", name);
}
