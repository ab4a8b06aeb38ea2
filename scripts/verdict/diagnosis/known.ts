import type { Failure } from "../../harness/protocol.ts";
import type { RunLog } from "../run-log.ts";
import type { Signature } from "../verdict.ts";

export interface KnownMistake extends Signature {
  readonly diagnosis: string;
}

/** FNV-1a. It has only to tell apart the few mistakes of one exercise, and must run in a page. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** Without what comes from the answer's names, from the engine's words or from the machine. */
function essence({ name, details, inputs = [] }: Failure): string {
  const isEngines = /^(Type|Range|Reference|Syntax)Error$/.test(name);
  const rows = details.flatMap(([label, text]) =>
    label === "differs" || (label === "threw" && isEngines) ? [] : [text],
  );
  return [name, ...inputs.map(({ value }) => value), ...rows]
    .join("\n")
    .replace(/\[(async )?function[^\]]*\]/gi, "[function]")
    .replace(/\b(Type|Range|Reference|Syntax)Error(\("(?:\\.|[^"\\])*"\)|: [^\]\n]*)/g, "$1Error");
}

/** A part that is not written yet is left out, so that the rest can be recognised. */
export function signatureOf({
  finished,
  titles,
  broken,
  interruption,
}: RunLog): Signature | undefined {
  const failed = finished.flatMap(({ index, failure }) =>
    failure && failure.name !== "Todo" ? [{ title: titles[index], failure }] : [],
  );
  if (failed.length === 0 || broken.length > 0 || interruption) return undefined;
  const part = (isGenerated: boolean): string => {
    const these = failed.filter(({ failure }) => (failure.inputs !== undefined) === isGenerated);
    return digest(JSON.stringify(these.map(({ title, failure }) => [title, essence(failure)])));
  };
  return { examples: part(false), generated: part(true) };
}

export function isSameFailure(one: Signature, other: Signature | undefined): boolean {
  return one.examples === other?.examples && one.generated === other.generated;
}
