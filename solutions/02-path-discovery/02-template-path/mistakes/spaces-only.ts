// Spaces are decoded but other codes are left in the path: a URL also writes
// characters such as `é`, `#` and `%` as codes.
// Fails: test decodes every % code
import path from "node:path";

export function templatePath(moduleUrl: string, name: string): string {
  const file = moduleUrl.replace("file://", "").replaceAll("%20", " ");
  return path.join(path.dirname(file), "templates", name);
}
