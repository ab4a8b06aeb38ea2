import path from "node:path";
import { copyAnswers } from "../grade/output/answers.ts";
import { requireOwnFolder } from "../grade/output/write.ts";
import { publish } from "../grade/publish.ts";
import { type RosterOptions, readRoster } from "../grade/roster/fill.ts";
import { mergeShards } from "../grade/shards.ts";
import { print } from "../report/style.ts";
import { isFile } from "../system/files.ts";
import { userPath } from "../system/paths.ts";

interface Options extends RosterOptions {
  readonly out: string;
}

export function run(typed: readonly string[], options: Options): number {
  const files = typed
    .map(userPath)
    .map((each) => (isFile(each) ? each : path.join(each, "grades.json")));
  const gradebook = mergeShards(files);
  const [out, roster] = [userPath(options.out), readRoster(options)];
  requireOwnFolder(out);
  const summary = publish(gradebook, { out, shownAs: options.out, roster, outOf: options.outOf });
  for (const file of files) copyAnswers(path.dirname(file), out);
  print(summary);
  return 0;
}
