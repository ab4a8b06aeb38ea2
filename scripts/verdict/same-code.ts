import type { Node } from "@babel/types";
import { parseSource } from "./syntax.ts";

/** Where a node stands and how it was spelt. */
const LAYOUT: ReadonlySet<string> = new Set(["start", "end", "loc", "extra", "raw", "tail"]);
const WORD: RegExp = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** The form that a node shares with every way in which a formatter could write it. */
function plain(node: Node): object {
  if ("key" in node && !("computed" in node && node.computed) && node.key.type === "Identifier")
    return { ...node, key: { type: "StringLiteral", value: node.key.name } };
  switch (node.type) {
    case "TSParenthesizedType":
      return plain(node.typeAnnotation);
    case "TSUnionType":
    case "TSIntersectionType":
      return node.types.length === 1 && node.types[0] ? plain(node.types[0]) : node;
    case "BlockStatement":
    case "Program": {
      const body = node.body.filter(
        ({ type }) => !/^(EmptyStatement|ImportDeclaration)$/.test(type),
      );
      return body.length === 1 && body[0] ? plain(body[0]) : body;
    }
    default:
      return node;
  }
}

/** In any order and grouping, and without those that nothing uses, which editors tidy away. */
function importsOf(nodes: readonly Node[]): readonly string[] {
  const names = nodes.flatMap((node) => (node.type === "Identifier" ? [node] : []));
  const imports = nodes.flatMap((node) => (node.type === "ImportDeclaration" ? [node] : []));
  const isUsed = (local: string): boolean =>
    names.some(
      ({ name, start }) =>
        name === local &&
        !imports.some(
          (each) => Number(each.start) <= Number(start) && Number(start) < Number(each.end),
        ),
    );
  return imports
    .flatMap(({ source, specifiers }) =>
      specifiers.length === 0
        ? [source.value]
        : specifiers
            .filter(({ local }) => isUsed(local.name))
            .map((each) => JSON.stringify([source.value, each], withoutLayout)),
    )
    .sort();
}

function withoutLayout(key: string, value: unknown): unknown {
  if (LAYOUT.has(key) || key === "importKind") return undefined;
  if (typeof value !== "object" || value === null || !("type" in value)) return value;
  // The parser sets a node's fields in an order that depends on the spelling.
  return Object.fromEntries(
    Object.entries(plain(value as Node)).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}

function meaningOf(text: string): string {
  const tree = parseSource("", text);
  if ("kind" in tree) return text.replace(/\s+/g, "");
  const remarks = tree.comments.map(({ value }) => value.replace(/[\s*]/g, "")).join("");
  const program = tree.nodes.find(({ type }) => type === "Program");
  return JSON.stringify([remarks, importsOf(tree.nodes), program], withoutLayout);
}

/** Whether `code` is `original`, but for what a formatter does. A new comment is a change. */
export function isSameCode(code: string, original: string): boolean {
  if (code === original) return true;
  // Nearly every answer has a word that its starter lacks, which spares the parse.
  const known = new Set(original.toLowerCase().match(WORD));
  const words = code.toLowerCase().match(WORD) ?? [];
  return words.every((word) => known.has(word)) && meaningOf(code) === meaningOf(original);
}
