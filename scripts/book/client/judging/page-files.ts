import { ANSWER_SIZE_LIMIT } from "../../../limits.ts";
import { requireSize } from "../../../system/errors.ts";
import { resolveTarget, type Target } from "../../../verdict/imports.ts";
import type { Sources } from "../../../verdict/subject.ts";
import type { SourceFiles } from "../../data.ts";

function targetOf(specifier: string, importer: string): Target {
  if (!specifier.startsWith(".")) return "outside";
  const parts = importer.split("/").slice(0, -1);
  for (const part of specifier.replace(/\?.*$/, "").split("/")) {
    if (part === ".." && parts.pop() === undefined) return "outside";
    if (!/^\.{0,2}$/.test(part)) parts.push(part);
  }
  return { name: parts.join("/") };
}

/** The files that came with the page, as the judge reads them. */
export function sourcesOf(files: SourceFiles, tests: readonly string[] = []): Sources {
  const find = (name: string): string | undefined =>
    Object.hasOwn(files, name) ? name : undefined;
  return {
    read(file) {
      const text = find(file) && files[file];
      requireSize(file, new Blob([text ?? ""]).size, ANSWER_SIZE_LIMIT);
      return text;
    },
    resolve: (specifier, importer) =>
      resolveTarget(targetOf(specifier, importer), specifier, importer, { find, tests }),
    display: (file) => file,
  };
}
