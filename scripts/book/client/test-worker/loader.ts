import { type AnswerLibraries, answerModule, TEST_MODULES } from "../../../harness/modules.ts";
import { NODE_MODULES } from "./node-modules.ts";
import { type Module, SCHEME } from "./protocol.ts";

type Body = (require: (specifier: string) => unknown, exports: object) => Promise<void>;

/** The bundled second copy of the libraries, put here by the build. */
declare const ANSWER_LIBRARIES_SOURCE: string;

// biome-ignore lint/security/noGlobalEval: running the reader's code is the purpose, and under another name it cannot see our variables
const evaluate: (source: string) => unknown = eval;
let libraries: AnswerLibraries | undefined;

function ownCopy(): AnswerLibraries {
  libraries ??= evaluate(
    `(() => {${ANSWER_LIBRARIES_SOURCE};return exported})()`,
  ) as AnswerLibraries;
  return libraries;
}

function compile(file: string, code: string): Body {
  const source = `(async (require, exports) => {${code}\n})\n//# sourceURL=${SCHEME}${encodeURIComponent(file)}`;
  return evaluate(source) as Body;
}

/** An `import()` over the modules of one job. Its errors are worded as Node's are. */
export function createLoader(
  modules: ReadonlyMap<string, Module>,
): (file: string) => Promise<object> {
  const started = new Map<string, object>();
  const finished = new Set<string>();

  async function link(
    { specifier, names, file }: Module["imports"][number],
    importer: string,
  ): Promise<object> {
    const offered = TEST_MODULES.get(specifier);
    const provided =
      offered && modules.get(importer)?.isAnswer
        ? answerModule(specifier, ownCopy)
        : (offered ?? NODE_MODULES.get(specifier.replace(/^node:/, "")));
    const exports = file === undefined ? provided : await load(file);
    if (!exports)
      throw new Error(
        `Cannot find module '${specifier}' imported from ${importer.split("/").at(-1)}`,
      );
    // In a cycle, the other module has yet to make its exports.
    const isWhole = file === undefined || finished.has(file);
    const missing = isWhole ? names.find((name) => !(name in exports)) : undefined;
    if (missing !== undefined) {
      throw new SyntaxError(
        `The requested module '${specifier}' does not provide an export named '${missing}'`,
      );
    }
    return provided ? { ...provided, __esModule: true } : exports;
  }

  async function load(file: string): Promise<object> {
    const known = started.get(file);
    if (known) return known;
    // A real module lists its exports in sorted order.
    const exports: object = new Proxy(Object.create(null), {
      get: (target, key) => (key === Symbol.toStringTag ? "Module" : target[key]),
      ownKeys: (target) => Object.getOwnPropertyNames(target).sort(),
    });
    started.set(file, exports);
    const { code = "", imports = [] } = modules.get(file) ?? {};
    const linked = new Map<string, object>();
    for (const each of imports) linked.set(each.specifier, await link(each, file));
    await compile(file, code)((specifier) => linked.get(specifier), exports);
    finished.add(file);
    return exports;
  }

  return load;
}
