import type { Function as FunctionNode, Node } from "@babel/types";
import { isFunction, methodCall } from "../relatives.ts";
import { lineOf } from "../syntax.ts";
import { isUsed, looksUndefined, type Scene, type Slip, suspect } from "./suspect.ts";

const ASKS: RegExp = /^(filter|some|every|find(Last)?(Index)?|sort|toSorted)$/;
const COLLECTS: RegExp = /^(map|flatMap|reduce(Right)?)$/;
const HAS_EFFECT: RegExp =
  /^(Optional)?Call|^(Assignment|Update|Await|Yield|Unary|Logical|Conditional)/;

function returnsAValue(fn: FunctionNode, { nodes, owner }: Scene): boolean {
  return nodes.some(
    (node) => node.type === "ReturnStatement" && node.argument && owner(node) === fn,
  );
}

/** Whether its last statement works out a value that nothing takes. */
function dropsAValue(fn: FunctionNode, last: Node | undefined): boolean {
  if (last?.type === "LabeledStatement") return true;
  if (last?.type === "IfStatement")
    return [last.consequent, last.alternate ?? undefined].some((each) => dropsAValue(fn, each));
  if (last?.type === "BlockStatement") return dropsAValue(fn, last.body.at(-1));
  if (last?.type !== "ExpressionStatement") return false;
  const { expression } = last;
  const callee = "callee" in expression && "name" in expression.callee && expression.callee.name;
  const isItself = "id" in fn && fn.id?.name === callee;
  return isItself || !HAS_EFFECT.test(expression.type);
}

export const missingReturn: Slip = (fn, scene) => {
  if (!isFunction(fn) || fn.generator || fn.body.type !== "BlockStatement") return [];
  const use = methodCall(scene.parent(fn));
  const [never, where] = [!returnsAValue(fn, scene), `on line ${lineOf(fn)}`];
  const lack = never
    ? "has braces but no `return`, so it gives `undefined`"
    : "can reach its closing brace with no `return`, and then it gives `undefined`";
  if (use?.call.arguments[0] === fn && (ASKS.test(use.name) || COLLECTS.test(use.name))) {
    const matters = isUsed(use.call, scene) || use.name === "sort";
    const fits = ASKS.test(use.name) ? never : looksUndefined(scene);
    return suspect(
      matters && fits,
      fn.body,
      "ran",
      `The callback of \`${use.name}\` ${where} ${lack}.`,
    );
  }
  const type = fn.returnType && scene.text.slice(fn.returnType.start ?? 0, fn.returnType.end ?? 0);
  const mayGiveNothing =
    /^:\s*(Promise<)?(void|never)\b/.test(type ?? "") || use?.name === "forEach";
  const owesAValue = (never && type) || dropsAValue(fn, fn.body);
  const fits =
    !mayGiveNothing && owesAValue && ((never && !scene.isAboutInput) || looksUndefined(scene));
  return suspect(fits, fn.body, "ran", `The function ${where} ${lack}.`);
};

export const forEachForMap: Slip = (node, scene) => {
  const use = methodCall(node);
  if (use?.name !== "forEach") return [];
  const [callback] = use.call.arguments;
  const makesValues =
    isFunction(callback) &&
    (callback.body.type === "BlockStatement"
      ? callback.body.body.at(-1)?.type === "ReturnStatement" && returnsAValue(callback, scene)
      : !HAS_EFFECT.test(callback.body.type));
  const fits = (makesValues && scene.isMismatch) || (isUsed(node, scene) && looksUndefined(scene));
  const sentence = `\`forEach\` on line ${use.line} throws away what its callback gives and returns \`undefined\`, so it makes no new array.`;
  return suspect(fits, node, "ran", sentence);
};

export const mapForFilter: Slip = (node, scene) => {
  const use = methodCall(node);
  if (use?.name !== "map") return [];
  const [next, callback] = [scene.parent(node), use.call.arguments[0]];
  const isCounted =
    next?.type === "MemberExpression" && "name" in next.property && next.property.name === "length";
  const leavesOut =
    isFunction(callback) &&
    (callback.body.type === "BlockStatement"
      ? returnsAValue(callback, scene) && callback.body.body.at(-1)?.type === "IfStatement"
      : /[?:]\s*(undefined|null)\b/.test(
          scene.text.slice(callback.body.start ?? 0, callback.end ?? 0),
        ));
  const sentence = `\`map\` on line ${use.line} gives one result for every item, so it cannot leave any out`;
  return [
    ...suspect(
      scene.hasOnlyStrayBooleans || (isCounted && scene.isMismatch),
      node,
      "booleans",
      `${sentence}: it collects the answers, true or false.`,
    ),
    ...suspect(
      leavesOut && scene.hasStray(/undefined|null/) && scene.isLonger,
      node,
      "holes",
      `${sentence}.`,
    ),
  ];
};

export const sortAsText: Slip = (node, scene) => {
  const use = methodCall(node);
  if (!use || !/^(sort|toSorted)$/.test(use.name) || use.call.arguments.length > 0) return [];
  const start = `\`${use.name}\` on line ${use.line} has no comparator, so it`;
  return [
    ...suspect(
      scene.isMismatch && !scene.isAboutInput,
      node,
      "numbers-as-text",
      `${start} orders numbers as text, where 10 comes before 9.`,
    ),
    ...suspect(
      scene.isReordered && !scene.isAboutInput,
      node,
      "text-by-code",
      `${start} turns each item into text and orders those by character code.`,
    ),
  ];
};

export const noStartValue: Slip = (node, scene) => {
  const use = methodCall(node);
  if (!use || !/^reduce(Right)?$/.test(use.name) || use.call.arguments.length !== 1) return [];
  const start = `\`${use.name}\` on line ${use.line} has no start value, so`;
  const isGarbled = scene.hasStray(/\[object Object\]|NaN/) || scene.isOtherKind;
  return [
    ...suspect(
      scene.threw(/reduce of empty array/i),
      use.object,
      "empty",
      `${start} it throws when the array is empty.`,
    ),
    ...suspect(
      isGarbled && !scene.hasStray(/undefined/),
      use.object,
      "no-number-first",
      `${start} it takes the first item for the accumulator.`,
    ),
  ];
};
