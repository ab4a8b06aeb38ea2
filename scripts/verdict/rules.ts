import type { Node } from "@babel/types";
import type { RuleName, TaskSettings } from "../course/settings.ts";
import { importedName, placeOf, type Tree } from "./syntax.ts";
import type { Problem } from "./verdict.ts";

interface Rule {
  readonly name: string;
  readonly breaks: (node: Node) => boolean;
  readonly message: string;
  readonly advice: string;
}

const LOOPS: ReadonlySet<string> = new Set([
  "ForStatement",
  "ForOfStatement",
  "ForInStatement",
  "WhileStatement",
  "DoWhileStatement",
]);

/** Whether assigning to this target gives a variable a new value. */
function isVariable(target: Node | null): boolean {
  switch (target?.type) {
    case "Identifier":
      return true;
    case "ArrayPattern":
      return target.elements.some(isVariable);
    case "ObjectPattern":
      return target.properties.some(isVariable);
    case "ObjectProperty":
      return isVariable(target.value);
    case "RestElement":
      return isVariable(target.argument);
    case "AssignmentPattern":
      return isVariable(target.left);
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return isVariable(target.expression);
    default:
      return false;
  }
}

function reassigns(node: Node): boolean {
  if (node.type === "UpdateExpression") return isVariable(node.argument);
  const assigns =
    node.type === "AssignmentExpression" ||
    node.type === "ForOfStatement" ||
    node.type === "ForInStatement";
  return assigns && isVariable(node.left);
}

function casts(node: Node): boolean {
  if (node.type === "TSNonNullExpression") return true;
  if (node.type !== "TSAsExpression" && node.type !== "TSTypeAssertion") return false;
  return (
    node.typeAnnotation.type !== "TSTypeReference" ||
    nameOf(node.typeAnnotation.typeName) !== "const"
  );
}

const RULES: Readonly<Record<RuleName, Omit<Rule, "name">>> = {
  "no-loops": {
    breaks: (node) => LOOPS.has(node.type),
    message: "This task allows no loops",
    advice: "Say what should happen to one item, and let a function do the walking.",
  },
  "no-reassignment": {
    breaks: reassigns,
    message: "This task allows no reassignment",
    advice: "Give the new value a name of its own with const, or pass it on as an argument.",
  },
  "no-any": {
    breaks: (node) => node.type === "TSAnyKeyword",
    message: "This task does not allow the type any",
    advice: "any switches checking off. Try a type parameter, or unknown with a test.",
  },
  "no-casts": {
    breaks: casts,
    message: "This task allows no casts",
    advice: "A cast tells the compiler to trust you. Write a test that shows it the type instead.",
  },
};

function nameOf(node: Node, computed: boolean = false): string | undefined {
  if (node.type === "StringLiteral") return node.value;
  if (node.type === "TemplateLiteral")
    return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
  return node.type === "Identifier" && !computed ? node.name : undefined;
}

function lastName(node: Node | null | undefined): string | undefined {
  if (!node) return undefined;
  return node.type === "MemberExpression" ? nameOf(node.property, node.computed) : nameOf(node);
}

function patternKeys(pattern: Node): readonly (string | undefined)[] {
  if (pattern.type !== "ObjectPattern") return [];
  return pattern.properties.map((each) =>
    each.type === "ObjectProperty" ? nameOf(each.key, each.computed) : undefined,
  );
}

/** The members that a node reaches for, each as `name` and as `owner.name`. */
function membersUsed(node: Node): readonly (string | undefined)[] {
  switch (node.type) {
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const name = nameOf(node.property, node.computed);
      return [name, `${lastName(node.object)}.${name}`];
    }
    case "ObjectPattern":
      return patternKeys(node);
    case "VariableDeclarator":
      return patternKeys(node.id).map((key) => `${lastName(node.init)}.${key}`);
    case "ImportDeclaration":
      return node.specifiers
        .flatMap((each) => (each.type === "ImportSpecifier" ? [nameOf(each.imported)] : []))
        .flatMap((name) => [name, `${node.source.value.replace(/^node:/, "")}.${name}`]);
    default:
      return [];
  }
}

function forbidding(member: string): Rule {
  return {
    name: `forbid ${member}`,
    breaks: (node) => membersUsed(node).includes(member),
    message: `This task asks you to do without ${member}`,
    advice: "The point is to build it yourself, from smaller parts.",
  };
}

function isFunctionMade(node: Node): boolean {
  if (node.type === "CallExpression") return node.arguments.some(isFunctionMade);
  if (node.type === "MemberExpression") return node.object.type.endsWith("ArrayExpression");
  return node.type === "TSAsExpression"
    ? isFunctionMade(node.expression)
    : node.type.endsWith("FunctionExpression");
}

function isCodeMaker(node: Node | null | undefined): boolean {
  if (node?.type === "TSAsExpression") return isCodeMaker(node.expression);
  return lastName(node) === "Function" && node?.type !== "StringLiteral";
}

/** Whether a node turns text into code, which no rule could then read. */
function runsText(node: Node): boolean {
  if (/^((node:)?vm$|data:)/.test(importedName(node) ?? "")) return true;
  switch (node.type) {
    case "Identifier":
      return node.name === "eval";
    case "MemberExpression":
      return lastName(node) === "constructor"
        ? isFunctionMade(node.object)
        : lastName(node) === "eval";
    case "VariableDeclarator":
      return isCodeMaker(node.init) || patternKeys(node.id).includes("Function");
    case "CallExpression":
    case "NewExpression": {
      const { callee } = node;
      const indirect = callee.type === "MemberExpression" ? [callee.object] : [];
      return [callee, ...indirect, ...node.arguments.slice(0, 1)].some(isCodeMaker);
    }
    default:
      return false;
  }
}

function againstText(rules: readonly Rule[]): Rule {
  return {
    name: rules.map(({ name }) => name).join(", "),
    breaks: runsText,
    message: "Code that is made from text cannot be held to this task's rules",
    advice: "Write it out as ordinary code, without eval or Function.",
  };
}

/** The first place at which a file breaks each of the task's rules. */
export function ruleProblems(
  task: Pick<TaskSettings, "rules" | "forbid">,
  file: string,
  text: string,
  tree: Tree,
): readonly Problem[] {
  const rules = [
    ...task.rules.map((name) => ({ name, ...RULES[name] })),
    ...task.forbid.map(forbidding),
  ];
  const all = rules.length === 0 ? [] : [...rules, againstText(rules)];
  return all.flatMap(({ name, breaks, message, advice }) => {
    const node = tree.nodes.find(breaks);
    return node
      ? [{ kind: "rule", message: `${message} (${name}).`, ...placeOf(file, text, node), advice }]
      : [];
  });
}
