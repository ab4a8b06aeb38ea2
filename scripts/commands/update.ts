import fs from "node:fs";
import path from "node:path";
import { findCourseRoot, manifestFile } from "../course/course.ts";
import { type Manifest, readManifest } from "../course/manifest.ts";
import { print } from "../report/style.ts";
import { FileError, UserError } from "../system/errors.ts";
import { isFile } from "../system/files.ts";
import { listed } from "../system/lists.ts";
import { relativePath, userPath } from "../system/paths.ts";
import { plural } from "../system/text.ts";
import { toolPath } from "../system/tool.ts";
import { type UpdateReport, updateWorkspace } from "../workspace/update.ts";
import { updateClone } from "../workspace/update-clone.ts";

/** The installed package that is running, or else the one that the workspace last came from. */
function sourceFor(root: string, { kind, source }: Manifest, from: string | undefined): string {
  const usual = kind === "handout" ? undefined : toolPath() === root ? source : toolPath();
  const chosen = from === undefined ? usual : userPath(from);
  if (chosen === undefined)
    throw new UserError("Say where the newer copy is: npm run update -- --from FOLDER");
  if (isFile(path.join(chosen, "scripts", "launch.cjs"))) return chosen;
  throw new FileError(
    chosen,
    "There is no Foldlings package, clone or handout here. Name one with --from FOLDER.",
  );
}

function update(root: string, from: string | undefined): UpdateReport {
  if (!isFile(manifestFile(root)) && fs.existsSync(path.join(root, ".git")))
    return updateClone(root, from && userPath(from));
  const manifest = readManifest(root);
  return updateWorkspace(root, manifest, sourceFor(root, manifest, from));
}

export function run(options: { readonly from?: string }): number {
  const root = findCourseRoot();
  const { written, removed, renumbered, retired, replacedEdits, backup } = update(
    root,
    options.from,
  );
  const listing = (title: string, names: readonly string[]): readonly string[] =>
    names.length > 0 ? [`${title}: ${listed(names, 10)}`] : [];
  print([
    written + removed + renumbered.length === 0
      ? "Everything is up to date."
      : `Wrote ${plural(written, "file")} and removed ${removed}. Every answer is kept.`,
    ...listing("Renumbered", renumbered),
    ...listing("No longer in the course, but kept for your answer", retired),
    ...listing(
      `Your edits to these are kept in ${relativePath(root, backup ?? root)}`,
      replacedEdits,
    ),
  ]);
  return 0;
}
