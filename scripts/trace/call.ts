import type { Node } from "@babel/types";
import { CALLS_MODULE } from "../harness/protocol.ts";
import { UserError } from "../system/errors.ts";
import type { Outline } from "../verdict/places.ts";
import { parseSource } from "../verdict/syntax.ts";
import type { Problem } from "../verdict/verdict.ts";

const ANSWER: string = "./exercise.ts";

/** An expression to trace, after any declarations that it needs. */
export interface Call {
  readonly setup: string;
  readonly expression: string;
}

function statementsOf(code: string): readonly Node[] | Problem {
  const tree = parseSource("", code);
  if ("kind" in tree) return tree;
  return tree.nodes.flatMap((node) => (node.type === "Program" ? node.body : []));
}

/** An example, as far as the first expression whose value a comment gives, or else its first. */
export function firstCall(example: string): readonly Call[] {
  const statements = statementsOf(example);
  if ("kind" in statements || statements.some(({ type }) => /^(Im|Ex)port/.test(type))) return [];
  const textOf = ({ start, end }: Node): string => example.slice(start ?? 0, end ?? 0);
  const expressions = statements.filter((each) => each.type === "ExpressionStatement");
  const first =
    expressions.find(({ end }) => /^\s*\/\//.test(example.slice(end ?? 0))) ?? expressions[0];
  if (!first) return [];
  const setup = statements.slice(0, statements.indexOf(first)).map(textOf).join("\n");
  return [{ setup, expression: textOf(first.expression) }];
}

export function typedCall(typed: string): Call {
  const expression = typed.trim().replace(/;$/, "");
  const statements = statementsOf(`(${expression}\n)`);
  // Both brackets must hold, or `a) + (b` would pass for one expression.
  if (
    !("kind" in statements) &&
    statements.length === 1 &&
    !("kind" in statementsOf(`[${expression}\n]`))
  )
    return { setup: "", expression };
  const cause = "kind" in statements ? ` ${statements.message}` : "";
  throw new UserError(
    `The call must be one expression, such as oddNumbers([1, 2]), and this is not: ${typed}\n${cause.trim()}`.trim(),
  );
}

export function callText({ setup, expression }: Call): string {
  return `${setup}\n${expression}`.trim();
}

export function exportedValues(outline: Outline): readonly string[] {
  return [...outline].flatMap(([name, { isType }]) => (isType || name === "default" ? [] : [name]));
}

/** A test file whose one test makes the call. */
export function testMaking(call: Call, outline: Outline): string {
  return `import { test as __test } from "vitest";
import { traceCall as __call } from "${CALLS_MODULE}";
import * as __answer from "${ANSWER}";
const { ${exportedValues(outline).join(", ")} } = __answer;
__test("call", () => __call(${JSON.stringify(callText(call))}, async () => {
${call.setup}
;return (${call.expression}
);
}));`;
}
