import type { Function as FunctionNode, Node } from "@babel/types";
import { PROBES_MODULE } from "../harness/protocol.ts";
import { isFunction, isWithin, methodCall, relativesIn } from "../verdict/relatives.ts";
import { lineOf, type Tree, type Wrapping, wrapNodes } from "../verdict/syntax.ts";
import { functionSite, inferredName, type Source, stageSite } from "./sites.ts";

// Every function's body reports in place, and none is put inside another. So `this`, hoisting and
// the order in which promises settle stay as they were, and the stack grows no deeper.

const PRELUDE: string = `import { tracer as __t, idle as __s } from "${PROBES_MODULE}";`;
const ENDING: string = "}catch(__e){throw __s.threw(__e)}finally{__s.ends()}}";
const GAP: RegExp = /(?:\/\*[\s\S]*?\*\/|\/\/.*|[^)])*/y;

function around(node: Wrapping["node"], before: string, after: string): Wrapping {
  return { node, before, after };
}

function through(node: Node, call: string, more: string = ""): Wrapping {
  return around(node, ` ${call}((`, `)${more})`);
}

/**
 * A generator's body does not run when it is called, but a pattern among its parameters does.
 * This adds `...{ [made()]: _ }`, which changes neither its length nor its arguments.
 */
function noteMaking(fn: FunctionNode, site: string, values: string, { text }: Source): Wrapping[] {
  const last = fn.params.at(-1);
  if (last?.type === "RestElement") return [];
  const head = [last, fn.typeParameters, "key" in fn ? fn.key : undefined].find(Boolean);
  GAP.lastIndex = head?.end ?? fn.start ?? 0;
  const gap = GAP.exec(text)?.[0] ?? "";
  const needsComma = last && !gap.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "").includes(",");
  const made = JSON.stringify(`${fn.async ? "Async" : ""}Generator {}`);
  const pattern = `${needsComma ? "," : ""}...{[__t.made(${site},${values},${made})]:__made}`;
  return [around({ start: GAP.lastIndex, end: GAP.lastIndex }, pattern, "")];
}

function reporting(fn: FunctionNode, source: Source): readonly Wrapping[] {
  const site = functionSite(fn, source);
  const isArrow = fn.type === "ArrowFunctionExpression";
  const hasPattern = site.params?.some((name) => /^(\.\.\.)?$/.test(name));
  const named = `[${site.params?.join().replaceAll("?", "")}]`;
  const values = hasPattern ? (isArrow ? "undefined" : "arguments") : named;
  const entered = JSON.stringify(fn.generator ? { ...site, kind: "pull", nth: 1 } : site);
  const opening = `{const __s=__t.enter(${entered},${values},${fn.async && !fn.generator});try{`;
  const start = Number(fn.body.extra?.parenStart ?? fn.body.start);
  const made = "kind" in fn && fn.kind === "constructor" ? "this" : "";
  const name = JSON.stringify(inferredName(fn, source) ?? "");
  return [
    ...(hasPattern && isArrow ? [around(fn, ` __t.noting(${name},`, ")")] : []),
    ...(fn.generator ? noteMaking(fn, JSON.stringify(site), values, source) : []),
    fn.body.type === "BlockStatement"
      ? around(fn.body, opening, `__s.gives(${made})${ENDING}`)
      : around({ start, end: fn.end }, `${opening}return __s.gives(`, `)${ENDING}`),
  ];
}

function staging(node: Node, source: Source, pauses: readonly Node[]): readonly Wrapping[] {
  const use = methodCall(node);
  const stage = use && stageSite(use, source);
  if (!use || !stage) return [];
  const pausesInArguments = pauses.some(
    (each) =>
      isWithin(node, each) &&
      !isWithin(use.object, each) &&
      source.owner(each) === source.owner(node),
  );
  if (pausesInArguments) return [];
  const [site, hasInput] = stage;
  const into = ` __t.into(${JSON.stringify(site)},${hasInput},(`;
  return [through(node, "__t.outOf"), around(use.object, into, "))")];
}

function pausing(node: Node, source: Source): readonly Wrapping[] {
  const resuming = through(node, "__s.resumes");
  if (node.type === "AwaitExpression") return [resuming, through(node.argument, "__s.waits")];
  if (node.type !== "YieldExpression") return [];
  const line = `,${lineOf(node)}`;
  if (!node.argument) return [resuming, around(node, "", ` __s.yields(undefined${line})`)];
  if (!node.delegate) return [resuming, through(node.argument, "__s.yields", line)];
  return source.owner(node)?.async
    ? [resuming, through(node.argument, "__s.waits")]
    : [through(node.argument, "__s.yieldsEach", line)];
}

function steering(node: Node, source: Source): readonly Wrapping[] {
  const resuming = (block?: Node | null): Wrapping[] =>
    block ? [around(block, "{__s.resumes();", "}")] : [];
  switch (node.type) {
    case "ReturnStatement":
      return [
        node.argument ? through(node.argument, "__s.gives") : around(node, "{__s.gives();", "}"),
      ];
    case "TryStatement":
      return [...resuming(node.handler?.body), ...resuming(node.finalizer)];
    case "ForOfStatement":
      if (!node.await) return [around(node.body, "{__t.tick();", "}")];
      return [
        around(labelled(node, source), "{try{", "}finally{__s.resumes()}}"),
        through(node.right, "__s.waits"),
        around(node.body, "{__t.tick();__s.resumes();try{", "}finally{__s.waits()}}"),
      ];
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return [around(node.body, "{__t.tick();", "}")];
    case "NewExpression":
      return "name" in node.callee && node.callee.name === "Proxy"
        ? [through(node, "__t.opaque")]
        : [];
    case "CallExpression":
      return source.text.slice(node.callee.start ?? 0, node.callee.end ?? 0) === "Proxy.revocable"
        ? [through(node, "__t.revocable")]
        : [];
    default:
      return [];
  }
}

/** A loop with its labels, which must stay next to it. */
function labelled(loop: Node, source: Source): Node {
  const parent = source.parent(loop);
  return parent?.type === "LabeledStatement" ? labelled(parent, source) : loop;
}

/** A module that tells the tracer of each step that it takes. Its lines stay where they were. */
export function instrumented(text: string, tree: Tree, file?: string): string {
  const source = { ...relativesIn(tree), text, file };
  const pauses = tree.nodes.filter(({ type }) => /^(Await|Yield)Expression$/.test(type));
  const wrappings = tree.nodes.flatMap((node) =>
    isFunction(node)
      ? reporting(node, source)
      : [...staging(node, source, pauses), ...pausing(node, source), ...steering(node, source)],
  );
  return PRELUDE + wrapNodes(text, wrappings).replace(/^#!/, "//");
}
