import * as v from "valibot";
import { parseDocument } from "yaml";
import { LESSON_SIZE_LIMIT } from "../limits.ts";
import { errorMessage, FileError } from "../system/errors.ts";
import { readText } from "../system/files.ts";
import { lineAt } from "../system/text.ts";
import { withoutFences } from "./fences.ts";

/** A Markdown file with optional front matter and a title. */
export interface Page<Metadata> {
  readonly metadata: Metadata;
  readonly title: string;
  /** The text with its front matter and title blanked out, so that line numbers still hold. */
  readonly body: string;
}

const FRONT_MATTER: RegExp = /^\s*---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;
const TITLE: RegExp = /^ {0,3}#[ \t]+(\S.*)$/m;

export function parsePage<Schema extends v.GenericSchema>(
  text: string,
  file: string,
  schema: Schema,
): Page<v.InferOutput<Schema>> {
  const [frontMatter = "", yaml = ""] = FRONT_MATTER.exec(text) ?? [];
  if (frontMatter === "" && /^\s*---[ \t]*\n/.test(text)) {
    throw new FileError(file, "The front matter never ends. Close it with a line of ---", 1);
  }
  const rest = frontMatter.replace(/[^\n]/g, "") + text.slice(frontMatter.length);
  const heading = TITLE.exec(withoutFences(rest));
  if (!heading?.[1])
    throw new FileError(file, 'This page has no title. Begin it with "# A title".', 1);
  return {
    metadata: parseMetadata(yaml, file, schema),
    title: heading[1].trim(),
    body: rest.slice(0, heading.index) + rest.slice(heading.index + heading[0].length),
  };
}

function parseMetadata<Schema extends v.GenericSchema>(
  yaml: string,
  file: string,
  schema: Schema,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, parseYaml(yaml, file) ?? {});
  if (result.success) return result.output;
  const [issue] = result.issues;
  const key = String(issue.path?.[0]?.key ?? "");
  const reason = `In the front matter, ${key === "" ? "" : `"${key}": `}${issue.message}.`;
  throw new FileError(file, reason, 1 + lineAt(yaml, yaml.indexOf(key)));
}

function parseYaml(yaml: string, file: string): unknown {
  if (yaml.trim() === "") return undefined;
  const document = parseDocument(yaml, { prettyErrors: false, logLevel: "silent" });
  const [fault] = document.errors;
  try {
    if (fault) throw fault;
    return document.toJS();
  } catch (error) {
    const reason = `The front matter is not valid YAML: ${errorMessage(error)}. Correct it.`;
    throw new FileError(file, reason, 1 + lineAt(yaml, fault?.pos[0] ?? 0));
  }
}

const LESSON = v.strictObject(
  { part: v.optional(v.string("write the part's name as text")) },
  "the only setting of a lesson is part",
);

export type Lesson = Page<v.InferOutput<typeof LESSON>>;

/** Reads a lesson, an appendix or the front page. */
export function readLesson(file: string): Lesson {
  return parsePage(readText(file, LESSON_SIZE_LIMIT), file, LESSON);
}
