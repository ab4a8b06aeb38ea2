import { withoutSuppressions } from "../../../verdict/inspect.ts";
import { parseSource } from "../../../verdict/syntax.ts";
import type { SourceFiles } from "../../data.ts";
import type { Assistant } from "../editing/assistance.ts";
import type { Project, Span } from "../type-worker/protocol.ts";
import type { Ask } from "./types.ts";

/** Where an editor's code stands in the page's files. */
export interface Setting {
  readonly files: SourceFiles;
  readonly file: string;
  /** The rest of the file, when the editor holds only a region. */
  readonly before: string;
  readonly after: string;
  /** For an answer, whose errors must be those of the check. */
  readonly tests?: string;
}

function asChecked(file: string, text: string): string {
  const tree = text.includes("@ts-") ? parseSource(file, text) : undefined;
  return !tree || "kind" in tree ? text : withoutSuppressions(text, tree);
}

export function assistantFor({ files, file, before, after, tests }: Setting, ask: Ask): Assistant {
  function projectWith(code: string): Project {
    const text = before + code + after;
    return tests === undefined
      ? { files: { ...files, [file]: text }, roots: [file] }
      : { files: { ...files, [file]: asChecked(file, text) }, roots: [tests, file] };
  }
  const spot = (offset: number) => ({ file, offset: before.length + offset });
  const inEditor = <T extends Span>(span: T): T => ({
    ...span,
    from: span.from - before.length,
    to: span.to - before.length,
  });
  return {
    async errors(code) {
      const complaints = await ask("complaints", projectWith(code), [file]);
      return (typeof complaints === "string" ? [] : complaints)
        .map(({ from, to, reasons }) => inEditor({ from, to, message: reasons.join("\n") }))
        .filter(({ from }) => from >= 0 && from <= code.length)
        .map((error) => ({ ...error, to: Math.min(error.to, code.length) }));
    },
    async hover(code, offset) {
      const hover = await ask("hover", projectWith(code), spot(offset));
      return typeof hover === "object" ? inEditor(hover) : undefined;
    },
    async completions(code, offset) {
      const completions = await ask("completions", projectWith(code), spot(offset));
      return typeof completions === "string" ? [] : completions;
    },
  };
}
