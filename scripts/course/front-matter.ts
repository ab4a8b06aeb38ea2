import * as v from "valibot";
import { parseDocument } from "yaml";
import { errorMessage, FileError } from "../system/errors.ts";
import { lineAt } from "../system/text.ts";

const FRONT_MATTER: RegExp = /^\s*---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;

/** The text with its front matter blanked out, so that line numbers still hold. */
export function withoutFrontMatter(text: string): string {
  return text.replace(FRONT_MATTER, (found) => found.replace(/[^\n]/g, ""));
}

export function parseFrontMatter<Schema extends v.GenericSchema>(
  text: string,
  file: string,
  schema: Schema,
): v.InferOutput<Schema> {
  const [, yaml = ""] = FRONT_MATTER.exec(text) ?? [];
  if (!FRONT_MATTER.test(text) && /^\s*---[ \t]*\n/.test(text)) {
    throw new FileError(file, "The front matter never ends. Close it with a line of ---", 1);
  }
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
