import type { Node } from "@babel/types";
import { isFunction, isWithin, methodCall } from "../relatives.ts";
import { lineOf } from "../syntax.ts";
import { type Scene, type Slip, suspect } from "./suspect.ts";

const NEVER_WAITS: RegExp = /^(filter|some|every|find(Last)?(Index)?|sort|toSorted)$/;
const MUTATOR: RegExp =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;

export const asyncCallback: Slip = (node, { isAboutInput }) => {
  const use = methodCall(node);
  const callback = use?.call.arguments[0];
  if (!use || !isFunction(callback) || !callback.async || isAboutInput) return [];
  const start = `\`${use.name}\` on line ${use.line} does not await its \`async\` callback, so`;
  return [
    ...suspect(
      use.name === "forEach",
      use.object,
      "filled",
      `${start} the code after it runs too soon.`,
    ),
    ...suspect(
      NEVER_WAITS.test(use.name),
      use.object,
      "filled",
      `${start} it gets a promise where it needs the answer.`,
    ),
  ];
};

export const promiseLeavesTry: Slip = (node, { parent, ancestors, owner, threw }) => {
  if (node.type !== "CallExpression" || !owner(node)?.async) return [];
  const isLetGo = /^(Return|Expression)Statement$/.test(parent(node)?.type ?? "");
  const isGuarded = ancestors(node).some(
    (each) => each.type === "TryStatement" && each.handler && isWithin(each.block, node),
  );
  const sentence = `Nothing awaits the promise on line ${lineOf(node)}, so the \`try\` has ended by the time it fails.`;
  return suspect(isLetGo && isGuarded && threw(/./), node, "promise", sentence);
};

/** Whether the code around a name reads every item of it, some of them, or none. */
function reading(node: Node, { parent, nodes, owner }: Scene): "all" | "some" | undefined {
  const use = parent(node);
  if (use?.type === "SpreadElement")
    return parent(use)?.type === "ObjectExpression" ? undefined : "all";
  if (use?.type === "ForOfStatement" && use.right === node && !use.await) {
    const mayStop = nodes.some(
      (each) =>
        /^(Break|Return|Throw|Yield|Await)/.test(each.type) &&
        isWithin(use.body, each) &&
        owner(each) === owner(use),
    );
    return mayStop ? "some" : "all";
  }
  const isFirst = use && "arguments" in use && use.arguments[0] === node;
  const callee = isFirst && "callee" in use ? use.callee : undefined;
  const name = methodCall(use)?.name ?? (callee && "name" in callee ? callee.name : "");
  return isFirst && /^(from|fromEntries|Set|Map)$/.test(name) ? "all" : undefined;
}

export const spentIterator: Slip = (node, scene) => {
  const extent = node.type === "Identifier" && reading(node, scene);
  if (!extent || scene.isAboutInput) return [];
  const isReadAgain =
    scene.nodes.some(
      (each) =>
        each !== node &&
        each.type === "Identifier" &&
        each.name === node.name &&
        reading(each, scene),
    ) ||
    scene
      .ancestors(node)
      .some(
        (each) =>
          "body" in each && /^(For|While|Do)/.test(each.type) && isWithin(each.body as Node, node),
      );
  const sentence = `The iterator on line ${lineOf(node)} has already been read to its end, so it has nothing left to give.`;
  return [
    ...suspect(isReadAgain && extent === "all", node, "read-through", ""),
    ...suspect(isReadAgain, node, "spent", sentence),
  ];
};

function changeIn(node: Node): readonly [target: Node, how: string] | undefined {
  const use = methodCall(node);
  if (use?.name === "assign" && use.call.arguments[0]?.type === "Identifier")
    return [use.call.arguments[0], "`Object.assign`"];
  if (use) return MUTATOR.test(use.name) ? [use.object, `\`${use.name}\``] : undefined;
  const isDeletion = node.type === "UnaryExpression" && node.operator === "delete";
  const place =
    node.type === "AssignmentExpression"
      ? node.left
      : node.type === "UpdateExpression" || isDeletion
        ? node.argument
        : undefined;
  if (place?.type !== "MemberExpression" || place.object.type === "Super") return undefined;
  return [place.object, isDeletion ? "`delete`" : "The assignment"];
}

export const changedInput: Slip = (node, { isAboutInput }) => {
  const [target, how] = (isAboutInput && changeIn(node)) || [];
  if (!target) return [];
  const sentence = `${how} on line ${methodCall(node)?.line ?? lineOf(node)} changes the input in place, and that belongs to the caller.`;
  return suspect(true, target, "input", sentence);
};
