import path from "node:path";
import { publish, publishedId, requireSafeFolder } from "../book/output/publish.ts";
import { type BookOptions, buildBook, createPress } from "../book/site.ts";
import { loadCourse } from "../course/course.ts";
import { staleDiagnoses } from "../course/diagnoses.ts";
import { colorsFor, inert, print } from "../report/style.ts";
import { printWarnings } from "../report/warnings.ts";
import { userPath } from "../system/paths.ts";
import { plural } from "../system/text.ts";

interface Options extends BookOptions {
  readonly out?: string;
}

export async function run(options: Options): Promise<number> {
  const course = loadCourse();
  const out = options.out === undefined ? path.join(course.root, "site") : userPath(options.out);
  requireSafeFolder(out, course.root);
  const { site, pages, warnings } = await buildBook(
    course,
    { ...options, bookId: publishedId(out) },
    await createPress(),
  );
  printWarnings([...warnings, ...staleDiagnoses(course.exercises)], course.root);
  publish(site, out);
  const colors = colorsFor();
  const scope = `${plural(pages, "page")}${options.solutions ? ", with solutions" : ""}`;
  print([
    `${colors.green("✓")} Wrote ${scope}. Open ${colors.cyan(inert(path.join(out, "index.html")))}`,
  ]);
  return 0;
}
