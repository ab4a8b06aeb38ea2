import { parse } from "@babel/parser";
import type { File, Node } from "@babel/types";
import { codePoint, visible } from "../kit/visible.ts";
import { errorMessage } from "../system/errors.ts";
import { lineAt } from "../system/text.ts";
import type { Outline } from "./places.ts";
import type { Problem } from "./verdict.ts";

export interface Tree {
  /** Every node, parents first. */
  readonly nodes: readonly Node[];
  readonly comments: NonNullable<File["comments"]>;
}

export const ANSWER_SPECIFIER: RegExp = /^\.\/exercise(\.[jt]s)?$/;

const CONFLICT_MARK: RegExp = /^(<{7}|={7}|>{7}|\|{7})( |$)/m;

export type Place = Pick<Problem, "file" | "line" | "column" | "details">;

/** A place in a file, with the line of code that stands there. */
export function placeIn(file: string, text: string, line: number, column: number): Place {
  const code = text.split("\n", line)[line - 1]?.trim().slice(0, 200);
  return { file, line, column, details: code ? [["code", code]] : [] };
}

export function placeOf(file: string, text: string, node: Node): Place {
  return placeIn(file, text, node.loc?.start.line ?? 1, (node.loc?.start.column ?? 0) + 1);
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

export function childrenOf(node: Node): readonly Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

function flatten(root: Node): readonly Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

export function parseSource(file: string, text: string): Tree | Problem {
  try {
    const { program, comments } = parse(text, {
      sourceType: "module",
      plugins: ["typescript", "decorators", "decoratorAutoAccessors"],
      attachComment: false,
      createImportExpressions: true,
      // TypeScript's own message for this is the clearer one.
      allowUndeclaredExports: true,
    });
    return { nodes: flatten(program), comments: comments ?? [] };
  } catch (error) {
    if (error instanceof RangeError) {
      return {
        kind: "syntax",
        file,
        message: "This code is nested too deeply to read. Break it into steps.",
      };
    }
    const conflict = CONFLICT_MARK.exec(text);
    if (conflict) return conflictProblem(file, text, lineAt(text, conflict.index));
    const { loc, pos = 0 } = error as { loc?: { line: number; column: number }; pos?: number };
    return {
      kind: "syntax",
      message: `Syntax error: ${errorMessage(error).replace(/\.? \(\d+:\d+\)$/, "")}.`,
      ...placeIn(file, text, loc?.line ?? 1, (loc?.column ?? 0) + 1),
      advice: syntaxAdvice(text.slice(pos, pos + 1)),
    };
  }
}

function conflictProblem(file: string, text: string, line: number): Problem {
  return {
    kind: "syntax",
    message: "Git has left a merge conflict here: two versions of the same lines.",
    ...placeIn(file, text, line, 1),
    advice:
      "Keep your own lines, and delete the others and the <<<<<<<, ======= and >>>>>>> marks. `npm run update` never makes a conflict.",
  };
}

function syntaxAdvice(character: string): string | undefined {
  if (character === "") return "The file ended early. Is a closing bracket missing?";
  if (visible(character) !== character)
    return `That is U+${codePoint(character).toUpperCase()}, which cannot be seen. Delete it, or retype the line.`;
  if (/[‘’“”„]/.test(character))
    return "That is a curly quote, as pasted from a document. Retype it as \" or '.";
  return /[–—−]/.test(character) ? "That is a typographer's dash. Retype it as -." : undefined;
}

/** The module that a node imports by a fixed name, for its values or for its types. */
export function importedName(node: Node): string | undefined {
  const source =
    node.type === "TSImportType" ? node.argument : "source" in node ? node.source : undefined;
  return source?.type === "StringLiteral" ? source.value : undefined;
}

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 1;
}

function declaredBy(node: Node | null | undefined): readonly (readonly [string, Node])[] {
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(declaredBy);
  const name = node && ("key" in node ? node.key : "id" in node ? node.id : undefined);
  return node && name?.type === "Identifier" ? [[name.name, node]] : [];
}

function definesFunction(node: Node): boolean {
  const value = "init" in node ? node.init : "value" in node ? node.value : node;
  return isNode(value) && /Function(Expression|Declaration)$|Method$/.test(value.type);
}

export function outlineOf({ nodes }: Tree): Outline {
  const top = nodes.flatMap((node) => (node.type === "Program" ? node.body : []));
  const locals = new Map(top.flatMap(declaredBy));
  const exported = nodes.flatMap((node): readonly (readonly [string, Node])[] => {
    if (node.type === "ExportNamedDeclaration") return declaredBy(node.declaration);
    if (node.type !== "ExportSpecifier" || node.exported.type !== "Identifier") return [];
    return [[node.exported.name, locals.get(node.local.name) ?? node]];
  });
  const functions = nodes.filter(definesFunction).flatMap(declaredBy);
  const within = (outer: Node, { start }: Node): boolean =>
    (outer.start ?? 0) < (start ?? 0) && (start ?? 0) < (outer.end ?? 0);
  return new Map(
    exported.map(([name, node]) => [
      name,
      {
        line: lineOf(node),
        isType: /^TS(TypeAlias|Interface)/.test(node.type),
        members: new Map(
          functions.flatMap(([key, each]) => (within(node, each) ? [[key, lineOf(each)]] : [])),
        ),
      },
    ]),
  );
}

/** Whether some function has braces, and ends without giving a value. */
export function mayLackReturn({ nodes }: Tree): boolean {
  return nodes.some((node) => {
    if (!("params" in node && "body" in node) || node.body.type !== "BlockStatement") return false;
    const isExempt = node.generator || ("kind" in node && /constructor|set/.test(node.kind));
    return !isExempt && !/Return|Throw|Try|Switch/.test(node.body.body.at(-1)?.type ?? "");
  });
}

export interface Wrapping {
  readonly node: Pick<Node, "start" | "end">;
  readonly before: string;
  readonly after: string;
}

/** Puts text around nodes. Of two wrappings of one node, the earlier goes outside. */
export function wrapNodes(text: string, wrappings: readonly Wrapping[]): string {
  const size = ({ node }: Wrapping): number => (node.end ?? 0) - (node.start ?? 0);
  const outerFirst = wrappings.toSorted((a, b) => size(b) - size(a));
  const insertions = [
    ...outerFirst.toReversed().map(({ node, after }) => ({ at: node.end ?? 0, put: after })),
    ...outerFirst.map(({ node, before }) => ({ at: node.start ?? 0, put: before })),
  ].sort((a, b) => a.at - b.at);
  const pieces = insertions.map(
    ({ at, put }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + put,
  );
  return pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0);
}
