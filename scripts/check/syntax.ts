import { parse } from "@babel/parser";
import type { File, Node } from "@babel/types";
import { errorMessage } from "../system/errors.ts";
import type { Problem } from "./verdict.ts";

export interface Tree {
  /** Every node, parents first. */
  readonly nodes: readonly Node[];
  readonly comments: NonNullable<File["comments"]>;
}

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

function flatten(root: Node): readonly Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (isNode(child)) nodes.push(child);
  }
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
    const { loc, pos = 0 } = error as { loc?: { line: number; column: number }; pos?: number };
    return {
      kind: "syntax",
      message: `Syntax error: ${errorMessage(error).replace(/\.? \(\d+:\d+\)$/, "")}.`,
      ...placeIn(file, text, loc?.line ?? 1, (loc?.column ?? 0) + 1),
      advice: syntaxAdvice(text.slice(pos, pos + 1)),
    };
  }
}

function syntaxAdvice(character: string): string | undefined {
  if (character === "") return "The file ended early. Is a closing bracket missing?";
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

/** The line on which each exported name is declared. */
export function exportLines({ nodes }: Tree): ReadonlyMap<string, number> {
  const declared = nodes.flatMap((node): readonly (Node | null | undefined)[] => {
    if (node.type === "ExportSpecifier") return [node.exported];
    if (node.type !== "ExportNamedDeclaration" || !node.declaration) return [];
    if (node.declaration.type === "VariableDeclaration")
      return node.declaration.declarations.map(({ id }) => id);
    return "id" in node.declaration ? [node.declaration.id] : [];
  });
  return new Map(
    declared.flatMap((id) =>
      id?.type === "Identifier" ? [[id.name, id.loc?.start.line ?? 1]] : [],
    ),
  );
}
