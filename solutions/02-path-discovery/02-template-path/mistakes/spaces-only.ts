// A space is only one of the characters that a URL writes as a code.
// Fails: test decodes every % code
import path from "node:path";

export function templatePath(moduleUrl: string, name: string): string {
  const file = moduleUrl.replace("file://", "").replaceAll("%20", " ");
  return path.join(path.dirname(file), "templates", name);
}
