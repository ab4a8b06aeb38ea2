// This works on Linux and macOS. On Windows it leaves a slash before the drive.
// Fails: rule forbid pathname
import path from "node:path";

export function templatePath(moduleUrl: string, name: string): string {
  const folder = new URL(".", moduleUrl).pathname;
  return path.join(decodeURIComponent(folder), "templates", name);
}
