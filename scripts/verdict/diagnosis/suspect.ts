import type { Node } from "@babel/types";
import type { Probe } from "../../harness/protocol.ts";
import type { Relatives } from "../relatives.ts";
import type { Symptoms } from "./symptoms.ts";

/** Code that would explain the failure, if its probe finds that it went wrong in that call. */
export interface Suspect {
  readonly sentence: string;
  readonly probe: Probe;
  /** An expression, whose value the probe sees, or a block, whose end it waits at. */
  readonly node: Node;
}

export interface Scene extends Relatives, Symptoms {
  readonly nodes: readonly Node[];
  readonly text: string;
}

/** Looks at one node for one kind of slip. */
export type Slip = (node: Node, scene: Scene) => readonly Suspect[];

export function suspect(fits: unknown, node: Node, probe: Probe, sentence: string): Suspect[] {
  return fits ? [{ node, probe, sentence }] : [];
}

/** Whether anything takes the value of an expression. */
export function isUsed(node: Node, { parent }: Relatives): boolean {
  return !/^(ExpressionStatement|UnaryExpression)$/.test(parent(node)?.type ?? "");
}

/** It gave `undefined`, or something that is made of it or trips over it. */
export function looksUndefined({ hasStray, threw }: Symptoms): boolean {
  return hasStray(/undefined|NaN/) || threw(/^TypeError.*(undefined|not iterable|not a function)/);
}
