import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import vm from "node:vm";
import { type AnswerLibraries, answerModule, TEST_MODULES } from "../modules.ts";
import { type ImportReply, importKey, type RunRequest } from "../protocol.ts";

export interface LoaderHost {
  /** Asks the checker, which compiles the file and may refuse it. */
  readonly fetchModule: (specifier: string, importer: string) => ImportReply;
  /** Told of each module that outlives this run, before the answer can touch it. */
  readonly onShared: (specifier: string, exports: object) => void;
}

const LOCAL: RegExp = /^(\.{1,2}(\/|$)|\/|file:|data:|[a-z]:[\\/])/i;
const IS_CONFINED: boolean = process.permission !== undefined;

// Taken now, since an answer can import node:vm and replace them.
const { SourceTextModule, SyntheticModule } = vm;

/** Node names the checker as the importer of a missing package, which would mislead. */
function withoutOurPath(error: NodeJS.ErrnoException): never {
  if (error.code === "ERR_MODULE_NOT_FOUND")
    error.message = error.message.replace(
      / imported from .*/s,
      ". Check its spelling, or do without it.",
    );
  throw error;
}

/** An `import()` with a module cache of its own, so that every run starts afresh. */
export function createLoader(
  host: LoaderHost,
  known: RunRequest["replies"],
): (url: string) => Promise<unknown> {
  const modules = new Map<string, vm.Module>();
  const replies = new Map(Object.entries(known));
  const answers = new Set<string>();
  const evaluations = new Map<vm.Module, Promise<void>>();
  // Node cannot link two graphs that share a module at the same time.
  let linking: Promise<unknown> = Promise.resolve();

  const once = (key: string, create: () => vm.Module): vm.Module => {
    const module = modules.get(key) ?? create();
    modules.set(key, module);
    return module;
  };

  function ownCopy(): AnswerLibraries {
    const libraries = createRequire(import.meta.url)("./answer-libraries.cjs");
    host.onShared("fast-check", libraries);
    return libraries;
  }

  async function resolve(specifier: string, importer: string): Promise<vm.Module> {
    if (LOCAL.test(specifier)) {
      const request = importKey(specifier, importer);
      const reply = replies.get(request) ?? host.fetchModule(specifier, importer);
      replies.set(request, reply);
      if ("error" in reply) throw rebuildError(reply.error);
      if (reply.isAnswer) answers.add(reply.url);
      return once(reply.url, () => sourceModule(reply.url, reply.code, load));
    }
    const provided = TEST_MODULES.get(specifier);
    if (provided && answers.has(importer))
      return once(`own ${specifier}`, () => wrapModule(answerModule(specifier, ownCopy)));
    if (provided) return once(specifier, () => wrapModule(provided));
    if (IS_CONFINED && !isBuiltin(specifier) && !specifier.startsWith("node:"))
      throw new Error(`The package "${specifier}" cannot be imported in the grading sandbox.`);
    const name = isBuiltin(specifier) ? specifier.replace(/^(node:)?/, "node:") : specifier;
    const exports: object = await import(name).catch(withoutOurPath);
    host.onShared(name, exports);
    return once(name, () => wrapModule(exports));
  }

  async function link(module: vm.Module): Promise<void> {
    if (module.status !== "unlinked") return;
    await module.link((specifier, parent) => resolve(specifier, parent.identifier));
  }

  async function load(specifier: string, importer: string): Promise<vm.Module> {
    const module = await resolve(specifier, importer);
    if (!evaluations.has(module)) {
      const linked = linking.then(() => link(module));
      linking = linked.catch(() => {});
      evaluations.set(
        module,
        linked.then(() => module.evaluate()),
      );
    }
    await evaluations.get(module);
    return module;
  }

  return (url) => load(url, url);
}

function rebuildError({
  name,
  message,
  code,
}: Extract<ImportReply, { error: unknown }>["error"]): Error {
  return Object.assign(name === "SyntaxError" ? new SyntaxError(message) : new Error(message), {
    code,
  });
}

function sourceModule(
  url: string,
  code: string,
  load: (specifier: string, importer: string) => Promise<vm.Module>,
): vm.Module {
  return new SourceTextModule(code, {
    identifier: url,
    importModuleDynamically: (specifier) => load(specifier, url),
    initializeImportMeta(meta) {
      meta.url = url;
      meta.resolve = (specifier) =>
        LOCAL.test(specifier) ? new URL(specifier, url).href : specifier;
      if (!url.startsWith("file:")) return;
      meta.filename = fileURLToPath(url);
      meta.dirname = path.dirname(meta.filename);
    },
  });
}

function wrapModule(exports: object): vm.Module {
  const names = Object.keys(exports);
  const module: vm.SyntheticModule = new SyntheticModule(names, () => {
    for (const name of names) module.setExport(name, Reflect.get(exports, name));
  });
  return module;
}
