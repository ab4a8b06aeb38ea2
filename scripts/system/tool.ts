import path from "node:path";
import { fileURLToPath } from "node:url";
import { isFile, readBytes } from "./files.ts";
import { findUp } from "./paths.ts";

const here: string = path.dirname(fileURLToPath(import.meta.url));
const toolRoot: string =
  findUp(here, (folder) => isFile(path.join(folder, "scripts", "launch.cjs"))) ?? here;

/** A path within the tool's own package, which need not be the course being worked on. */
export function toolPath(...parts: readonly string[]): string {
  return path.join(toolRoot, ...parts);
}

/** Changes whenever the tool does, and with it the verdicts that it may give. */
export function buildStamp(): string {
  return `${process.version} ${readBytes(toolPath("dist", "stamp"))}`;
}
