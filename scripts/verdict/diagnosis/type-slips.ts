import type { Parsed } from "../inspect.ts";
import { lineOf } from "../syntax.ts";
import type { Problem } from "../verdict.ts";

const PROMISE_FOR_VALUE: readonly RegExp[] = [
  /(does not exist on|used to index) type 'Promise</,
  /since this 'Promise</,
  /cannot be applied to types.*'Promise</,
  /[Tt]ype 'Promise<[^']*' is not assignable to (parameter of )?type '(?![^']*Promise)/,
  /Type 'Promise<[^']*' (is missing the|must have a '\[Symbol\.iterator)/,
];
const GIVES_NOTHING: RegExp =
  /^Type error: Type '[^']*\) => void' is not assignable to type '(?![^']*=> void')/;

function slipIn({ message, line, details = [] }: Problem): string | undefined {
  if (PROMISE_FOR_VALUE.some((pattern) => pattern.test(message)))
    return `A promise is used on line ${line} in place of its value, because nothing awaits it.`;
  return GIVES_NOTHING.test(message) && /Type 'void' is not/.test(String(details))
    ? `The function on line ${line} has no \`return\` of a value, so it gives \`undefined\`.`
    : undefined;
}

/** A slip that the compiler has found, in the same declaration as the first problem. */
export function typeSlip(
  { tree }: Parsed,
  file: string,
  problems: readonly Problem[],
): string | undefined {
  const top = tree.nodes.flatMap((node) => (node.type === "Program" ? node.body : []));
  const declarationOf = ({ line = 0 }: Problem): unknown =>
    top.findLast((node) => lineOf(node) <= line);
  const [first] = problems;
  if (first?.file !== file) return undefined;
  return (first.kind === "type" ? [first] : problems)
    .filter(
      (each) =>
        each.kind === "type" && each.file === file && declarationOf(each) === declarationOf(first),
    )
    .map(slipIn)
    .find(Boolean);
}
