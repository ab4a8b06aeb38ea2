import { type Failure, PROBES_MODULE } from "../../harness/protocol.ts";
import type { Parsed } from "../inspect.ts";
import { relativesIn } from "../relatives.ts";
import { type Wrapping, wrapNodes } from "../syntax.ts";
import {
  forEachForMap,
  mapForFilter,
  missingReturn,
  noStartValue,
  sortAsText,
} from "./array-slips.ts";
import { asyncCallback, changedInput, promiseLeavesTry, spentIterator } from "./effect-slips.ts";
import type { Slip, Suspect } from "./suspect.ts";
import { symptomsOf } from "./symptoms.ts";

/** Where two would explain a failure, the earlier is the more exact. */
const SLIPS: readonly Slip[] = [
  ...[changedInput, asyncCallback, forEachForMap, mapForFilter, missingReturn],
  ...[spentIterator, noStartValue, sortAsText, promiseLeavesTry],
];
/** Some slips search the whole tree from each node, which only an answer's usual size allows. */
const MAX_NODES: number = 5000;

export function suspectsIn(
  { text, tree }: Parsed,
  title: string,
  failure: Failure,
): readonly Suspect[] {
  if (tree.nodes.length > MAX_NODES) return [];
  const scene = { ...relativesIn(tree), ...symptomsOf(title, failure), nodes: tree.nodes, text };
  return SLIPS.flatMap((slip) => tree.nodes.flatMap((node) => slip(node, scene)));
}

/** The answer, with a probe at each suspect. Its lines stay where they were. */
export function withProbes(text: string, suspects: readonly Suspect[]): string {
  const wrappings = suspects.map(({ node, probe }, number): Wrapping => {
    const call = ` __probe(${number},"${probe}"`;
    return node.type === "BlockStatement"
      ? { node, before: "{", after: `${call})}` }
      : { node, before: `${call},(`, after: "))" };
  });
  const probed = wrapNodes(text, wrappings).replace(/^#!/, "//");
  return `import { probe as __probe } from "${PROBES_MODULE}";${probed}`;
}

/** The first suspect whose probe found it at fault, or what the failure says by itself. */
export function slipSeen(suspects: readonly Suspect[], failure: Failure): string | undefined {
  const found = suspects.find((_, number) => failure.slips?.includes(number));
  if (found) return found.sentence;
  if (failure.name === "InputChanged")
    return "The answer changes its input in place, and that belongs to the caller.";
  return symptomsOf("", failure).hasStray(/\bPromise\b/)
    ? "A promise stands where its value should be, as when an `await` is forgotten or a function is needlessly `async`."
    : undefined;
}
