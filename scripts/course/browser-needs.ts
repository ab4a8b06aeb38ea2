import type { Node } from "@babel/types";
import { transform } from "sucrase";
import { CALLS_MODULE, PROBES_MODULE } from "../harness/protocol.ts";
import { errorMessage } from "../system/errors.ts";
import { importedName, parseSource, type Tree } from "../verdict/syntax.ts";
import type { Problem } from "../verdict/verdict.ts";

export interface Import {
  readonly specifier: string;
  readonly names: readonly string[];
}

/** What a module needs when it runs. The build and the page both ask, so it uses nothing of Node. */
export interface Analysis {
  readonly imports: readonly Import[];
  /** Every specifier, those that only the types use too. */
  readonly named: readonly string[];
  /** The first thing that a browser cannot give it, such as `node:fs`. */
  readonly needs?: string;
}

/** The harness's own list would bring vitest into the build. A test keeps the two the same. */
export const PROVIDED: readonly string[] = [
  "vitest",
  "fast-check",
  "foldlings/kit",
  CALLS_MODULE,
  PROBES_MODULE,
];
/** What the page has of Node's own modules. A test holds each to Node's results. */
export const PORTED: Readonly<Record<string, readonly string[]>> = {
  path: "basename delimiter dirname extname format isAbsolute join normalize parse posix relative resolve sep toNamespacedPath win32".split(
    " ",
  ),
  url: ["fileURLToPath", "pathToFileURL", "URL", "URLSearchParams"],
};
const NODE_GLOBALS: ReadonlySet<string> = new Set(
  "process Buffer require global __dirname __filename".split(" "),
);

export function isRelative(specifier: string): boolean {
  return /^\.{1,2}(\/|$)/.test(specifier);
}

/** The parts of a node that declare names. */
function bindings(node: Node): readonly (Node | null | undefined)[] {
  if (node.type === "CatchClause") return [node.param];
  if (node.type.startsWith("Import") && "local" in node) return [node.local];
  return ["id" in node ? node.id : undefined, ...("params" in node ? node.params : [])].flatMap(
    declared,
  );
}

function declared(pattern: Node | null | undefined): readonly Node[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "AssignmentPattern":
      return declared(pattern.left);
    case "RestElement":
      return declared(pattern.argument);
    case "ObjectProperty":
      return declared(pattern.value);
    case "ObjectPattern":
      return pattern.properties.flatMap(declared);
    case "ArrayPattern":
      return pattern.elements.flatMap(declared);
    default:
      return [];
  }
}

/** The part of a node that is a property's name, as in `job.process`, and so not a variable. */
function propertyName(node: Node): Node | undefined {
  if ("computed" in node && node.computed) return undefined;
  if ("key" in node) return node.key;
  if (!("property" in node)) return undefined;
  const onGlobal =
    "object" in node && node.object.type === "Identifier" && node.object.name === "globalThis";
  return onGlobal ? undefined : node.property;
}

/** Whether an import takes from one of Node's modules only what the page has of it. */
function isPorted(node: Node, nodes: readonly Node[]): boolean {
  if (node.type !== "ImportDeclaration") return false;
  const name = node.source.value.replace(/^node:/, "").replace(/^path\/(posix|win32)$/, "path");
  const offered = Object.hasOwn(PORTED, name) ? PORTED[name] : undefined;
  const membersOf = (local: string): readonly Node[] =>
    nodes.flatMap((each) =>
      each.type === "MemberExpression" &&
      !each.computed &&
      each.object.type === "Identifier" &&
      each.object.name === local
        ? [each.property]
        : [],
    );
  const used = node.specifiers.flatMap((each) =>
    each.type === "ImportSpecifier" ? [each.imported] : membersOf(each.local.name),
  );
  // A parameter called `path` may hide the module, so a string's members are let through too.
  const isOffered = (id: Node): boolean =>
    id.type === "Identifier" &&
    (offered?.includes(id.name) === true || id.name in String.prototype);
  return offered !== undefined && used.every(isOffered);
}

/** What only the terminal's compilers can handle, or have the types for. */
function compilerFeature({ nodes, comments }: Tree): string | undefined {
  const featureOf = (node: Node): string | undefined => {
    if (node.type === "Decorator" || node.type === "ClassAccessorProperty") return "a decorator";
    if (node.type === "TSModuleDeclaration" && !node.declare) return "a namespace";
    if (node.type === "VariableDeclaration" && node.kind.endsWith("using")) return "using";
    const name = importedName(node) ?? ".";
    const hasTypes =
      isRelative(name) || PROVIDED.includes(name) || /^node:|^(path|url)\b/.test(name);
    return hasTypes ? undefined : name;
  };
  const hasReference = comments.some(({ value }) => /^\/\s*<reference/.test(value));
  return hasReference ? "a reference directive" : nodes.map(featureOf).find(Boolean);
}

function nodeFeature(nodes: readonly Node[]): string | undefined {
  const own = new Set(nodes.flatMap(bindings).map((id) => id?.type === "Identifier" && id.name));
  const properties = new Set(nodes.map(propertyName));
  const featureOf = (node: Node): string | undefined => {
    if (node.type === "ImportExpression") return "import()";
    if (node.type === "MetaProperty" && node.meta.name === "import") return "import.meta";
    if (node.type === "Identifier") {
      const isGlobal = NODE_GLOBALS.has(node.name) && !own.has(node.name) && !properties.has(node);
      return isGlobal ? node.name : undefined;
    }
    const name = importedName(node);
    if (name === undefined || isRelative(name) || PROVIDED.includes(name)) return undefined;
    return isPorted(node, nodes) ? undefined : name;
  };
  return nodes.map(featureOf).find(Boolean);
}

function importOf(node: Node): readonly Import[] {
  const specifier = node.type === "ImportExpression" ? undefined : importedName(node);
  if (specifier === undefined) return [];
  const names = (node.type === "ImportDeclaration" ? node.specifiers : []).flatMap((each) => {
    if (each.type !== "ImportSpecifier")
      return each.type === "ImportDefaultSpecifier" ? ["default"] : [];
    return [each.imported.type === "Identifier" ? each.imported.name : each.imported.value];
  });
  return [{ specifier, names }];
}

/** Removes the types, and keeps every line where it was. */
export function toJavaScript(text: string, ...more: readonly "imports"[]): string {
  const transforms = ["typescript" as const, ...more];
  return transform(text.replace(/^#!/, "//"), { transforms, disableESTransforms: true }).code;
}

export function analyse(file: string, text: string): Analysis | Problem {
  if (file.endsWith(".json")) return { imports: [], named: [] };
  try {
    const whole = parseSource(file, text);
    if ("kind" in whole) return whole;
    const named = whole.nodes.flatMap((node) => importedName(node) ?? []);
    const unusual = compilerFeature(whole);
    if (unusual !== undefined) return { imports: [], named, needs: unusual };
    // With the types gone, an import that only they used is gone too.
    const tree = parseSource(file, toJavaScript(text));
    return "kind" in tree
      ? tree
      : { imports: tree.nodes.flatMap(importOf), named, needs: nodeFeature(tree.nodes) };
  } catch (error) {
    return { kind: "syntax", file, message: `Syntax error: ${errorMessage(error)}.` };
  }
}
