import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { UserError } from "../system/errors.ts";
import { isFile, readBytes, remove } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import type { Contents } from "./contents.ts";
import { type Git, gitIn } from "./git.ts";
import { bringIn, type UpdateReport } from "./update.ts";

function namesOf(output: string): readonly string[] {
  return output.split("\0").filter((name) => name !== "");
}

/** The way back from a pull that stopped half way, to the learner's own version of each file. */
function refuseConflicts(git: Git): void {
  const isUnderWay = (name: string): boolean =>
    fs.existsSync(git.run("rev-parse", "--path-format=absolute", "--git-path", name));
  const remedy =
    isUnderWay("rebase-merge") || isUnderWay("rebase-apply")
      ? ["git rebase --abort"]
      : isUnderWay("MERGE_HEAD")
        ? ["git merge --abort"]
        : git.run("ls-files", "--unmerged") !== ""
          ? ["git checkout --theirs .", "git reset"]
          : [];
  if (remedy.length === 0) return;
  throw new UserError(
    `Git has stopped at a conflict. To go back to your own version of each file:\n\n${[...remedy, "npm run update"].map((line) => `  ${line}`).join("\n")}`,
  );
}

function fetchNewer(git: Git, from: string | undefined): string {
  if (from === undefined && git.ask("rev-parse", "@{upstream}") === undefined) {
    throw new UserError(
      "This branch follows no other. Switch to the one that you cloned, or use --from FOLDER.",
    );
  }
  git.run("fetch", "--quiet", ...(from === undefined ? [] : ["--", from, "HEAD"]));
  return git.run("rev-parse", from === undefined ? "@{upstream}" : "FETCH_HEAD");
}

/** Writes a commit's files to a folder, with the line ends that a checkout here would have. */
function checkOut(root: string, commit: string, folder: string): Contents {
  const git = gitIn(root, { GIT_INDEX_FILE: `${folder}.index` });
  git.run("read-tree", commit);
  git.run("checkout-index", "--all", `--prefix=${folder}/`);
  return new Map(
    namesOf(git.run("ls-files", "-z")).flatMap((name) => {
      const bytes = readBytes(path.join(folder, name));
      return bytes ? [[name, bytes] as const] : [];
    }),
  );
}

/** A merge of the learner's commits and the newer one, in which their files are as on the disk. */
function mergeCommit(root: string, base: string, newer: string, scratch: string): string {
  const git = gitIn(root, { GIT_INDEX_FILE: path.join(scratch, "merge.index") });
  const own = namesOf(git.run("diff", "--name-only", "--no-renames", "-z", base, "HEAD"));
  git.run("read-tree", newer);
  for (const name of own) git.run("update-index", "--add", "--remove", "--", name);
  return git.run(
    "commit-tree",
    git.run("write-tree"),
    "-p",
    "HEAD",
    "-p",
    newer,
    "-m",
    "Update the course",
  );
}

/**
 * Updates a clone as a workspace is updated, and then tells git. Git itself never writes here, since
 * it would merge a new starter into an answer. The branch moves last, so this can be run again.
 */
export function updateClone(root: string, from: string | undefined): UpdateReport {
  const git = gitIn(root);
  refuseConflicts(git);
  const newer = fetchNewer(git, from);
  const base = git.ask("merge-base", "HEAD", newer);
  if (base === undefined)
    throw new UserError(
      "The newer copy shares no history with this clone. Check where it is from.",
    );
  if (base === newer)
    return { written: 0, removed: 0, renumbered: [], retired: [], replacedEdits: [] };

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "foldlings-"));
  try {
    const source = path.join(scratch, "newer");
    const incoming = checkOut(root, newer, source);
    const older = checkOut(root, base, path.join(scratch, "older"));
    const files = Object.fromEntries([...older].map(([name, bytes]) => [name, hashOf(bytes)]));
    const { report } = bringIn(root, { source, incoming, files, isCovered: () => true });
    for (const name of incoming.keys()) {
      const { mode } = fs.statSync(path.join(source, name));
      if (mode & 0o100 && isFile(path.join(root, name))) fs.chmodSync(path.join(root, name), mode);
    }
    const hasCommits = base !== git.run("rev-parse", "HEAD");
    git.run("reset", "--quiet", hasCommits ? mergeCommit(root, base, newer, scratch) : newer, "--");
    return report;
  } finally {
    remove(scratch);
  }
}
