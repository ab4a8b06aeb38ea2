import type { CallExpression, Node } from "@babel/types";
import type { Tree } from "./syntax.ts";
import { withUnionsInOrder } from "./union-order.ts";

// A failed `expectTypeOf` reports on its own machinery. So each is replaced by two assignments that
// cannot hold, and the compiler's complaints about those spell out the two types.

export interface TypePair {
  readonly wanted: string;
  readonly found: string;
}

export interface Probe {
  /** The test file to check in place of the real one. */
  readonly text: string;
  /** The types at a line of the real file, from what the compiler said of `text`. */
  readonly read: (line: number, messages: readonly string[]) => TypePair | undefined;
}

/** Writes out the aliases in a type, since an alias may be the very thing that is wrong. */
const HELPERS: string = `
type __Opaque = Function | Date | RegExp | Error | URL | PromiseLike<any> | Iterable<any> | AsyncIterable<any>;
type __Spelt<T, Depth extends 0[] = []> = 0 extends 1 & T ? any : Depth["length"] extends 4 ? T
  : (T extends unknown ? [__Member<T, [0, ...Depth]>] : never)[0];
type __Member<T, Depth extends 0[]> = T extends readonly any[] ? { [K in keyof T]: __Spelt<T[K], Depth> }
  : T extends __Opaque ? T
  : T extends object ? { [K in keyof T]: __Spelt<T[K], Depth> } : T;
type __Subject<Chain> = Chain extends { toEqualTypeOf: any }
  ? [Chain] extends [import("expect-type").PositiveExpectTypeOf<infer T>] ? T
  : [Chain] extends [import("expect-type").NegativeExpectTypeOf<infer T>] ? T : unknown : unknown;
declare function __found<Chain>(chain: Chain): { is: __Spelt<__Subject<Chain>> };
declare function __wanted<T>(value?: T): { is: __Spelt<T> };
`;

type Assertion = CallExpression & { readonly callee: { readonly object: Node; property: Node } };

function isAssertion(node: Node, textOf: (node: Node) => string): node is Assertion {
  return (
    node.type === "CallExpression" &&
    node.callee.type === "MemberExpression" &&
    /^to[A-Z]/.test(textOf(node.callee.property)) &&
    textOf(node).startsWith("expectTypeOf")
  );
}

/** `toBeString` wants `string`, and `toExtend<T>` wants anything that fits `T`. */
function wantedBy(matcher: string, isNegated: boolean, named: string | undefined): string {
  const type = /^toBe([A-Z][a-z]+)$/.exec(matcher)?.[1]?.toLowerCase() ?? named ?? matcher;
  const fitting = /^to(Extend|Match)/.test(matcher) ? `a type that fits ${type}` : type;
  return isNegated ? `anything but ${fitting}` : fitting;
}

export function probeTypes(text: string, { nodes }: Tree): Probe {
  const textOf = (node: Node): string => text.slice(node.start ?? 0, node.end ?? 0);
  const assertions = nodes.filter((node) => isAssertion(node, textOf));
  const probed = assertions.reduceRight((soFar, node, index) => {
    const wanted = text.slice(node.callee.end ?? 0, node.end ?? 0);
    const probes = [
      `__found(${textOf(node.callee.object)}) satisfies "found ${index}"`,
      `__wanted${wanted} satisfies "wanted ${index}"`,
    ];
    return `${soFar.slice(0, node.start ?? 0)}void (${probes.join(", ")})${soFar.slice(node.end ?? 0)}`;
  }, text);

  function read(line: number, messages: readonly string[]): TypePair | undefined {
    const index = assertions.findIndex(
      ({ loc }) => loc && loc.start.line <= line && line <= loc.end.line,
    );
    const typeOf = (label: string): string | undefined =>
      messages
        .find((message) => message.includes(`'"${label} ${index}"'`))
        ?.match(/'\{ is: (.*?)(?:; \})?' /s)?.[1]
        ?.replaceAll("; }", " }");
    const [callee, found] = [assertions[index]?.callee, typeOf("found")];
    if (!callee || found === undefined) return undefined;
    const isNegated = /\.\s*not\b/.test(textOf(callee.object));
    const wanted = wantedBy(textOf(callee.property), isNegated, typeOf("wanted"));
    // If they are written alike, the compiler's own words say more.
    const types = { found: withUnionsInOrder(found), wanted: withUnionsInOrder(wanted) };
    return types.wanted === types.found ? undefined : types;
  }

  return { text: probed + HELPERS, read };
}
