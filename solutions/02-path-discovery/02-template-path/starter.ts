import path from "node:path";

/**
 * Repair this. It should give the path of templates/NAME beside the module,
 * whatever the folders are called. `name` is a plain file name, not a URL.
 * Do not use a URL's `pathname`, which is not a path on Windows.
 *
 * @example
 * templatePath("file:///my%20shop/mail.ts", "welcome.html");
 * // "/my shop/templates/welcome.html"
 */
export function templatePath(moduleUrl: string, name: string): string {
  const file = moduleUrl.replace("file://", "");
  return path.join(path.dirname(file), "templates", name);
}
