import { nextChange, snapshot } from "../book/output/changes.ts";
import { startServer } from "../book/output/server.ts";
import { type BookOptions, buildBook, createPress } from "../book/site.ts";
import { loadCourse } from "../course/course.ts";
import { selectChapters } from "../course/names.ts";
import { userMessage } from "../report/fatal.ts";
import { colorsFor, print } from "../report/style.ts";
import { printWarnings } from "../report/warnings.ts";
import { UserError } from "../system/errors.ts";
import { plural } from "../system/text.ts";

interface Options extends BookOptions {
  readonly port: number;
}

export async function run(options: Options): Promise<number> {
  const course = loadCourse();
  // No save can put a wrong name right, so it is refused before anything starts.
  selectChapters(course, options.chapters ?? []);
  const press = await createPress();
  const server = await startServer(options.port);
  const colors = colorsFor();
  let sources: readonly string[] = [];
  try {
    for (;;) {
      // Taken first, so that a save during the build starts another.
      const before = snapshot(course.root, sources);
      try {
        const book = await buildBook(loadCourse(course.root), options, press);
        sources = book.sources;
        server.show(book.site);
        printWarnings(book.warnings, course.root);
        print([
          `${colors.green("✓")} Serving ${plural(book.pages, "page")} at ${colors.cyan(server.url)} (Ctrl+C stops)`,
        ]);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        server.showError(userMessage(error));
        print([
          userMessage(error),
          `${colors.red("✗")} Save a correction, and ${server.url} will reload.`,
        ]);
      }
      await nextChange(course.root, new Map([...snapshot(course.root, sources), ...before]));
    }
  } finally {
    server.close();
  }
}
