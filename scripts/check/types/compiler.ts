import type { ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { API, type Diagnostic, type Snapshot } from "typescript/async";
import { readText } from "../../system/files.ts";
import { tether } from "../../system/processes.ts";
import { toolPath } from "../../system/tool.ts";
import type { Complaint } from "../../verdict/type-problems.ts";

/** A running TypeScript compiler. Ask it one thing at a time. */
export interface TypeServer {
  /** Rejects if the compiler cannot be started, which is no answer's fault. */
  readonly started: Promise<unknown>;
  /** Checks these files as one program, with these texts in place of what is on disk. */
  readonly diagnose: (files: ReadonlyMap<string, string>) => Promise<readonly Complaint[]>;
  readonly kill: () => void;
}

function packageFolder(name: string): string {
  return path.dirname(createRequire(toolPath("package.json")).resolve(`${name}/package.json`));
}

function typesOf(name: string): string {
  const { types } = JSON.parse(readText(path.join(packageFolder(name), "package.json")));
  return path.join(packageFolder(name), types);
}

function reasonsOf({ text, messageChain = [] }: Diagnostic): readonly string[] {
  return [text, ...messageChain.flatMap(reasonsOf)];
}

function complaintOf(diagnostic: Diagnostic): Complaint {
  const { line = 0, character = 0 } = diagnostic.startPosition ?? {};
  const file = path.resolve(diagnostic.fileName ?? "");
  const { code } = diagnostic;
  return { file, line: line + 1, column: character + 1, code, reasons: reasonsOf(diagnostic) };
}

export function startTypeServer(root: string): TypeServer {
  const api = new API({ cwd: root });
  // The tool's own options and packages, so that no course file or missing install sways a verdict.
  const options = api
    .parseConfigFile(toolPath("scripts", "tsconfig.answers.json"))
    .then((config) => ({
      ...config.options,
      configFilePath: undefined,
      typeRoots: [path.dirname(packageFolder("@types/node"))],
      paths: {
        vitest: [typesOf("vitest")],
        "expect-type": [typesOf("expect-type")],
        "fast-check": [typesOf("fast-check")],
        "foldlings/kit": [toolPath("scripts", "kit", "index.ts")],
      },
    }));
  // The public `close` only asks, and a compiler busy with a runaway type does not answer.
  const killer = options.then(() =>
    tether(Reflect.get(api, "client").process as ChildProcess, { group: false }),
  );
  killer.catch(() => {});
  let previous: { names: string; snapshot: Snapshot } | undefined;

  async function diagnose(files: ReadonlyMap<string, string>): Promise<readonly Complaint[]> {
    const names = [...files.keys()].join("\n");
    const fileSystem = { kind: "layer", files: Object.fromEntries(files) } as const;
    const rootFiles = [...files.keys()].filter((file) => /\.m?ts$/.test(file));
    // An update is several times quicker, but would still see a file that has since been deleted.
    const snapshot =
      previous?.names === names
        ? await previous.snapshot.update({ fileSystem, ensurePrograms: true })
        : await api.createSnapshot({
            fileSystem,
            createPrograms: [{ rootFiles, compilerOptions: await options }],
          });
    previous?.snapshot.dispose().catch(() => {});
    previous = { names, snapshot };
    const program = snapshot.getProjects()[0]?.program;
    if (!program) throw new Error("TypeScript made no program");
    // Naming no file checks them all in parallel, but visits the libraries as well.
    const scope = rootFiles.length > 8 ? undefined : rootFiles;
    return (
      await Promise.all([
        program.getSyntacticDiagnostics(scope),
        program.getSemanticDiagnostics(scope),
      ])
    )
      .flat()
      .map(complaintOf);
  }

  return {
    started: options,
    diagnose,
    kill() {
      killer
        .then((kill) => kill())
        .finally(() => api.close())
        .catch(() => {});
    },
  };
}
