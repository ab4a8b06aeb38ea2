import type { CallExpression, NewExpression, Node } from "@babel/types";
import { CALLS_MODULE, type CallSite, type Failure } from "../harness/protocol.ts";
import { rememberLatest } from "../system/remember.ts";
import { clip } from "../system/text.ts";
import type { RunLog } from "./run-log.ts";
import type { Sources, Subject } from "./subject.ts";
import { ANSWER_SPECIFIER, parseSource, type Tree, type Wrapping, wrapNodes } from "./syntax.ts";

const PRELUDE: string = `import { watch as __watch, notePassed as __pass } from "${CALLS_MODULE}";`;
const NAME_LIMIT: number = 60;
/** Wrapping these would change what they mean, or could not be parsed. */
const UNWRAPPABLE: RegExp = /^(Super|MetaProperty|Optional|TS(NonNull|Instantiation))/;

const OTHER_USES: Readonly<Record<string, CallSite["kind"]>> = {
  SpreadElement: "spread",
  ForOfStatement: "loop",
  ClassDeclaration: "parent",
  ClassExpression: "parent",
};

interface Source {
  readonly textOf: (node: Node) => string;
  /** The answer's exports, by the names under which the test imports them. */
  readonly imported: ReadonlyMap<string, string>;
  /** The variable that takes the value of each call. */
  readonly assigned: ReadonlyMap<Node, string>;
  readonly statements: ReadonlySet<Node>;
}

function awaited(node: Node): Node {
  return node.type === "AwaitExpression" ? node.argument : node;
}

function sourceOf(text: string, { nodes }: Tree): Source {
  const textOf = (node: Node): string =>
    clip(text.slice(node.start ?? 0, node.end ?? 0).replace(/\s+/g, " "), NAME_LIMIT);
  const specifiers = nodes.flatMap((node) =>
    node.type === "ImportDeclaration" && ANSWER_SPECIFIER.test(node.source.value)
      ? node.specifiers
      : [],
  );
  return {
    textOf,
    imported: new Map(
      specifiers.map((each) => [
        each.local.name,
        each.type === "ImportSpecifier" ? textOf(each.imported) : each.local.name,
      ]),
    ),
    assigned: new Map(
      nodes.flatMap((node): readonly (readonly [Node, string])[] => {
        if (node.type === "ObjectProperty" && node.key.type === "Identifier")
          return [[awaited(node.value), node.key.name]];
        if (node.type !== "VariableDeclarator" || !node.init) return [];
        return [
          [awaited(node.init), node.id.type === "Identifier" ? node.id.name : textOf(node.id)],
        ];
      }),
    ),
    statements: new Set(
      nodes.flatMap((node) =>
        node.type === "ExpressionStatement" ? [awaited(node.expression)] : [],
      ),
    ),
  };
}

function watching(use: Node, callee: Node, args: readonly Node[], source: Source): Wrapping[] {
  const reading = OTHER_USES[use.type];
  const isMember = !reading && callee.type === "MemberExpression";
  const node = isMember ? callee.object : callee;
  const isPrivate = isMember && callee.property.type === "PrivateName";
  if (isPrivate || UNWRAPPABLE.test(node.type) || source.textOf(node) === "eval") return [];
  const site: CallSite = {
    kind: reading ?? (isMember ? "member" : "function"),
    name: /Call|New/.test(awaited(node).type) ? "" : source.textOf(node),
    exported: node.type === "Identifier" ? source.imported.get(node.name) : undefined,
    args: args.map(source.textOf),
    assignedTo: source.assigned.get(use),
    isStatement: source.statements.has(use) || /Assignment|ForOf/.test(use.type),
  };
  const [open, close] = use.type === "NewExpression" && !isMember ? ["(", ")"] : ["", ""];
  return [{ node, before: `${open}__watch(${JSON.stringify(site)}, (`, after: `))${close}` }];
}

function isCall(node: Node): node is CallExpression | NewExpression {
  // `new a.B()` would need a stand-in that can construct.
  if (node.type === "NewExpression") return node.callee.type !== "MemberExpression";
  return node.type === "CallExpression";
}

/** A test file that tells the harness of each call that it makes. Its lines stay where they were. */
export function withCallsRecorded(text: string, tree: Tree): string {
  const source = sourceOf(text, tree);
  const wrappings = tree.nodes.flatMap((node): readonly Wrapping[] => {
    if (isCall(node)) return watching(node, node.callee, node.arguments, source);
    if ("superClass" in node && node.superClass) return watching(node, node.superClass, [], source);
    if (node.type === "ForOfStatement") return watching(node, node.right, [], source);
    if (node.type === "ArrayExpression") {
      return node.elements.flatMap((each) =>
        each?.type === "SpreadElement" ? watching(each, each.argument, [], source) : [],
      );
    }
    if (node.type === "AssignmentExpression" && node.left.type === "MemberExpression")
      return node.operator === "=" ? watching(node, node.left, [node.right], source) : [];
    const asserts =
      node.type === "ExpressionStatement" &&
      /^(expect|assert)/.test(source.textOf(awaited(node.expression)));
    return asserts ? [{ node: node.expression, before: "__pass((", after: "))" }] : [];
  });
  return PRELUDE + wrapNodes(text, wrappings);
}

/** A whole class fails the same tests, and parsing them is most of what a failure costs here. */
const recordingTest = rememberLatest((file, text) => {
  const tree = parseSource(file, text);
  return "kind" in tree ? text : withCallsRecorded(text, tree);
});

export function recordingTests({ tests }: Subject, { read }: Sources): ReadonlyMap<string, string> {
  return new Map(tests.map((file) => [file, recordingTest(file, read(file) ?? "")]));
}

/** The last test that is worth running again to record its calls, if any is. */
export function lastToExplain({ finished, refusals }: RunLog): number | undefined {
  const failed = finished.filter(({ failure }) => failure && failure.name !== "Todo");
  return failed.length === 0 || refusals.length > 0
    ? undefined
    : Math.max(...failed.map(({ index }) => index));
}

/** An engine quotes the code in some messages, and the second run's code is not the first's. */
function gistOf({ details }: Failure): string {
  return String(details).replace(/TypeError: .* is not /, "TypeError: is not ");
}

/** Adds the calls of a second run to each failure that it repeated. It changes no result. */
export function withCalls(log: RunLog, recorded: RunLog): RunLog {
  const finished = log.finished.map((test) => {
    const again = recorded.finished.find(({ index }) => index === test.index)?.failure;
    const { failure } = test;
    if (!failure || !again || gistOf(again) !== gistOf(failure)) return test;
    return {
      ...test,
      failure: { ...failure, inputs: again.inputs, calls: again.calls, slips: again.slips },
    };
  });
  return { ...log, finished };
}
