import { print } from "../report/style.ts";
import { userPath } from "../system/paths.ts";
import { createEmptyCourse, createWorkspace } from "../workspace/create.ts";

export function run(folder: string, options: { readonly empty?: boolean }): number {
  (options.empty ? createEmptyCourse : createWorkspace)(userPath(folder));
  const next = options.empty ? "npm run new -- chapter basics" : "npm run watch";
  print([
    `Made ${options.empty ? "an empty course" : "a workspace"} in ${folder}. Change to that folder, and run:`,
    "",
    `  ${next}`,
  ]);
  return 0;
}
