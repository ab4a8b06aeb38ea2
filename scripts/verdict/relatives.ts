import type { CallExpression, Function as FunctionNode, Node } from "@babel/types";
import { childrenOf, type Tree } from "./syntax.ts";

/** Ways up a syntax tree, which knows only the way down. */
export interface Relatives {
  readonly parent: (node: Node) => Node | undefined;
  /** Nearest first, as far as the function that holds the node, which comes last. */
  readonly ancestors: (node: Node) => readonly Node[];
  readonly owner: (node: Node) => FunctionNode | undefined;
}

export interface MethodCall {
  readonly call: CallExpression;
  readonly object: Node;
  readonly name: string;
  readonly line: number;
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return node !== undefined && "params" in node && "body" in node && node.body !== undefined;
}

export function isWithin(outer: Node, inner: Node): boolean {
  return Number(outer.start) <= Number(inner.start) && Number(inner.end) <= Number(outer.end);
}

/** `object.name(…)`, unless putting the object in brackets would change its meaning. */
export function methodCall(call: Node | undefined): MethodCall | undefined {
  if (call?.type !== "CallExpression" || call.callee.type !== "MemberExpression") return undefined;
  const { object, property, computed } = call.callee;
  const inner = object.type === "TSNonNullExpression" ? object.expression : object;
  if (computed || property.type !== "Identifier" || /^(Super|Meta|Optional)/.test(inner.type))
    return undefined;
  return { call, object, name: property.name, line: property.loc?.start.line ?? 1 };
}

export function relativesIn({ nodes }: Tree): Relatives {
  const parents = new Map<Node, Node>();
  for (const node of nodes) for (const child of childrenOf(node)) parents.set(child, node);
  function ancestors(node: Node): readonly Node[] {
    const found: Node[] = [];
    for (let at = parents.get(node); at; at = isFunction(at) ? undefined : parents.get(at))
      found.push(at);
    return found;
  }
  return {
    parent: (node) => parents.get(node),
    ancestors,
    owner: (node) => ancestors(node).find(isFunction),
  };
}
