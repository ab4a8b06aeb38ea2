import type { Function as FunctionNode, Node } from "@babel/types";
import type { Site } from "../kit/recorder.ts";
import { clip } from "../system/text.ts";
import { isFunction, type MethodCall, methodCall, type Relatives } from "../verdict/relatives.ts";
import { lineOf } from "../verdict/syntax.ts";

// What the functions and the stages of an answer are called in its trace.

export interface Source extends Relatives {
  readonly text: string;
  /** Absent for the answer itself. */
  readonly file?: string;
}

const TAKES_CALLBACK: RegExp =
  /^(map|filter|flatMap|reduce(Right)?|sort|toSorted|find(Last)?(Index)?|some|every|forEach)$/;
const NOT_A_STAGE: RegExp = /^(then|catch|finally|bind|call|apply|next)$/;
const NAMESPACE: RegExp = /^[A-Z][a-zA-Z]*$/;
const LABEL_LIMIT: number = 40;

function textOf(node: Node, { text }: Source): string {
  return text.slice(node.start ?? 0, node.end ?? 0).replace(/\s+/g, " ");
}

function keyName(node: Node, source: Source): string | undefined {
  if (!("key" in node)) return undefined;
  return "computed" in node && node.computed
    ? `[${textOf(node.key, source)}]`
    : textOf(node.key, source);
}

/** The name that JavaScript gives a function that was written without one. */
export function inferredName(fn: Node, source: Source): string | undefined {
  const parent = source.parent(fn);
  if (parent?.type.startsWith("TS")) return inferredName(parent, source);
  const target = parent && ("left" in parent ? parent.left : "id" in parent && parent.id);
  if (/^(Variable|Assignment)/.test(parent?.type ?? "") && target && target.type === "Identifier")
    return target.name;
  return parent && "value" in parent ? keyName(parent, source) : undefined;
}

function ownName(fn: FunctionNode, source: Source): string | undefined {
  if ("kind" in fn && fn.kind === "constructor") {
    const made = source.parent(source.parent(fn) ?? fn);
    return `new ${(made && "id" in made && made.id && textOf(made.id, source)) || "class"}`;
  }
  const declared = "id" in fn && fn.id ? fn.id.name : keyName(fn, source);
  return declared ?? inferredName(fn, source);
}

function parameters(fn: FunctionNode): readonly Node[] {
  return fn.params
    .map((param) => (param.type === "TSParameterProperty" ? param.parameter : param))
    .filter((param) => param.type !== "Identifier" || param.name !== "this");
}

/** `n`, `n?` or `...ns`. A pattern has no name. */
function parameterName(param: Node): string {
  if (param.type === "Identifier") return param.name + (param.optional ? "?" : "");
  if (param.type === "RestElement") return `...${parameterName(param.argument)}`;
  return param.type === "AssignmentPattern" ? parameterName(param.left) : "";
}

export function functionSite(fn: FunctionNode, source: Source): Site {
  const use = methodCall(source.parent(fn));
  const method = use?.call.arguments.includes(fn as never) ? use.name : undefined;
  const nameless = fn.type === "ArrowFunctionExpression" ? "arrow" : "function";
  return {
    kind: "call",
    name: ownName(fn, source) ?? (method ? `${method} callback` : nameless),
    line: lineOf(fn),
    file: source.file,
    method,
    params: parameters(fn).map(parameterName),
  };
}

function isLink({ call, object }: MethodCall, { parent }: Source): boolean {
  const next = methodCall(parent(parent(call) ?? call));
  const isStage = (each?: MethodCall): boolean =>
    each !== undefined && !NOT_A_STAGE.test(each.name);
  return isStage(methodCall(object)) || (next?.object === call && isStage(next));
}

/** A method that takes a callback or is part of a chain, and whether its object is its input. */
export function stageSite(use: MethodCall, source: Source): readonly [Site, boolean] | undefined {
  const { call, object, name, line } = use;
  if (NOT_A_STAGE.test(name) || !(TAKES_CALLBACK.test(name) || isLink(use, source)))
    return undefined;
  const isStatic = object.type === "Identifier" && NAMESPACE.test(object.name);
  const args = call.arguments.map((each) => (isFunction(each) ? "…" : textOf(each, source)));
  const label = `${isStatic ? object.name : ""}.${name}(${clip(args.join(", "), LABEL_LIMIT)})`;
  return [{ kind: "stage", name, line, file: source.file, label }, !isStatic];
}
