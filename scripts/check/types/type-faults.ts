import path from "node:path";
import type { Diagnostic } from "typescript/async";
import { parseSource } from "../../verdict/syntax.ts";
import { probeTypes } from "../../verdict/type-probe.ts";
import type { TypeFault } from "../../verdict/type-problems.ts";
import type { Sources } from "../attempt-files.ts";
import type { TypeOutcome, Unit } from "./programs.ts";

function reasonsOf({ text, messageChain = [] }: Diagnostic): readonly string[] {
  return [text, ...messageChain.flatMap(reasonsOf)];
}

function fileOf({ fileName }: Diagnostic): string {
  return path.resolve(fileName ?? "");
}

/** The compiler's diagnostics as plain data. For a failed `expectTypeOf`, it is asked again. */
export async function typeFaults(
  outcome: TypeOutcome,
  unit: Unit,
  sources: Sources,
  check: (unit: Unit) => Promise<TypeOutcome>,
): Promise<readonly TypeFault[] | "timeout"> {
  if (outcome === "timeout") return outcome;
  const probes = new Map(
    [...new Set(outcome.map(fileOf))].flatMap((file) => {
      const text = unit.get(file) ?? "";
      if (!file.endsWith(".test.ts") || !text.includes("expectTypeOf")) return [];
      const tree = parseSource(file, text);
      return "kind" in tree ? [] : [[file, probeTypes(text, tree)] as const];
    }),
  );
  const texts = [...probes].map(([file, { text }]) => [file, text] as const);
  const probed = probes.size === 0 ? [] : await check(new Map([...unit, ...texts]));
  return outcome.map((diagnostic) => {
    const file = fileOf(diagnostic);
    const { line = 0, character = 0 } = diagnostic.startPosition ?? {};
    const said = probed === "timeout" ? [] : probed.filter((each) => fileOf(each) === file);
    return {
      file: sources.display(file),
      text: sources.read(file) ?? "",
      line: line + 1,
      column: character + 1,
      code: diagnostic.code,
      reasons: reasonsOf(diagnostic),
      types: probes.get(file)?.read(line + 1, said.flatMap(reasonsOf)),
    };
  });
}
