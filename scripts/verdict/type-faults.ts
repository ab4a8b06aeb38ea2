import { rememberLatest } from "../system/remember.ts";
import type { Sources } from "./subject.ts";
import { parseSource } from "./syntax.ts";
import { probeTypes } from "./type-probe.ts";
import type { Complaint, TypeFault, TypeOutcome, Unit } from "./type-problems.ts";

function inOrder(a: Complaint, b: Complaint): number {
  return (
    Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column
  );
}

const probeOf = rememberLatest((file, text) => {
  const tree = parseSource(file, text);
  return "kind" in tree ? [] : [probeTypes(text, tree)];
});

/** Asks the compiler about a unit, and once more if an `expectTypeOf` has failed. */
export async function typeFaults(
  unit: Unit,
  sources: Sources,
  check: (unit: Unit) => Promise<TypeOutcome>,
): Promise<TypeOutcome<TypeFault>> {
  const outcome = await check(unit);
  if (typeof outcome === "string") return outcome;
  const probes = new Map(
    [...new Set(outcome.map(({ file }) => file))].flatMap((file) => {
      const text = unit.get(file) ?? "";
      if (!file.endsWith(".test.ts") || !text.includes("expectTypeOf")) return [];
      return probeOf(file, text).map((probe) => [file, probe] as const);
    }),
  );
  const texts = [...probes].map(([file, { text }]) => [file, text] as const);
  const probed = probes.size === 0 ? [] : await check(new Map([...unit, ...texts]));
  const saidOf = (file: string): readonly string[] =>
    typeof probed === "string"
      ? []
      : probed.flatMap((each) => (each.file === file ? each.reasons : []));
  return outcome.toSorted(inOrder).map((complaint) => ({
    ...complaint,
    file: sources.display(complaint.file),
    text: sources.read(complaint.file) ?? "",
    types: probes.get(complaint.file)?.read(complaint.line, saidOf(complaint.file)),
  }));
}
