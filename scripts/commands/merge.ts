import { requireOwnFolder, summaryLines, writeOutputs } from "../grade/output/write.ts";
import { mergeShards } from "../grade/shards.ts";
import { print } from "../report/style.ts";
import { userPath } from "../system/paths.ts";

export function run(folders: readonly string[], options: { readonly out: string }): number {
  const gradebook = mergeShards(folders.map(userPath));
  const out = userPath(options.out);
  requireOwnFolder(out);
  writeOutputs(out, gradebook);
  print(summaryLines(gradebook, options.out));
  return 0;
}
