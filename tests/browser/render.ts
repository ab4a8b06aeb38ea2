import path from "node:path";
import { pathToFileURL } from "node:url";
import { foldlings } from "../support/cli.ts";

/** Renders a course with the real command, and gives the site's folder and file:// address. */
export async function render(root) {
  const { code, stderr } = await foldlings(root, "render");
  if (code !== 0) throw new Error(stderr);
  const folder = path.join(root, "site");
  return { folder, url: `${pathToFileURL(folder).href}/` };
}
