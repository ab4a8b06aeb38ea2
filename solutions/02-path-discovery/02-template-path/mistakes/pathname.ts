// Codes such as `%20` end up in the path, because text cut out of a URL, as its
// `pathname` is, keeps the URL's spelling.
// Fails: test a space in a URL
// Fails: rule forbid pathname
import path from "node:path";

export function templatePath(moduleUrl: string, name: string): string {
  const file = new URL(moduleUrl).pathname;
  return path.join(path.dirname(file), "templates", name);
}
