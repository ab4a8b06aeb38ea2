import path from "node:path";
import pLimit from "p-limit";
import type { Diagnostic } from "typescript/async";
import { startTypeServer, type TypeServer } from "./compiler.ts";

/** One attempt's files, by path. */
export type Unit = ReadonlyMap<string, string>;
export type TypeOutcome = readonly Diagnostic[] | "timeout";

export interface TypeChecker {
  readonly check: (
    units: readonly Unit[],
    timeoutSeconds: number,
  ) => readonly Promise<TypeOutcome>[];
  readonly close: () => void;
}

const REACHES_OTHER_FILES: RegExp = /\bdeclare\b[\s\S]*\b(global|module)\b|\/\/\/\s*<reference/;
/** A package's types may declare globals too. The tool's own are in every program. */
const IMPORTS_A_PACKAGE: RegExp =
  /\b(?:from|import)\s*\(?\s*["'](?![./]|node:|data:|(?:vitest|fast-check|foldlings\/kit|expect-type)["'])[\w@][\w@./-]*["']/;
const START_UP_SECONDS: number = 5;
const MAX_UNITS_IN_PROGRAM: number = 200;

function standsAlone(unit: Unit): boolean {
  return [...unit].some(
    ([file, text]) =>
      file.endsWith(".d.ts") || REACHES_OTHER_FILES.test(text) || IMPORTS_A_PACKAGE.test(text),
  );
}

/** Puts units together wherever neither can affect the other, since one program is far quicker. */
function groupUnits(units: readonly Unit[]): readonly (readonly Unit[])[] {
  const shared: { units: Unit[]; files: Map<string, string> }[] = [];
  for (const unit of units.filter((each) => !standsAlone(each))) {
    const group = shared.find(
      ({ units, files }) =>
        units.length < MAX_UNITS_IN_PROGRAM &&
        [...unit].every(([file, text]) => (files.get(file) ?? text) === text),
    ) ?? { units: [], files: new Map<string, string>() };
    if (group.units.length === 0) shared.push(group);
    group.units.push(unit);
    for (const [file, text] of unit) group.files.set(file, text);
  }
  return [
    ...shared.map((group) => group.units),
    ...units.filter(standsAlone).map((unit) => [unit]),
  ];
}

export function createTypeChecker(root: string): TypeChecker {
  const oneAtATime = pLimit(1);
  let server: TypeServer | undefined = startTypeServer(root);
  let closed = false;
  let deadline: NodeJS.Timeout | undefined;

  function stop(): void {
    clearTimeout(deadline);
    server?.kill();
    server = undefined;
  }

  async function diagnose(group: readonly Unit[], seconds: number): Promise<TypeOutcome> {
    if (closed) return "timeout";
    server ??= startTypeServer(root);
    const timeUp = new Promise<"timeout">((resolve) => {
      deadline = setTimeout(resolve, (seconds + START_UP_SECONDS) * 1000, "timeout");
    });
    const files = new Map(group.flatMap((unit) => [...unit]));
    const running = server;
    // A runaway type can end the compiler as well as keep it busy.
    const finished = running.started.then(() =>
      running.diagnose(files).catch(() => "timeout" as const),
    );
    const outcome = await Promise.race([finished, timeUp]).finally(() => clearTimeout(deadline));
    if (outcome === "timeout") stop();
    return outcome;
  }

  async function outcomeFor(
    unit: Unit,
    group: readonly Unit[],
    together: Promise<TypeOutcome>,
    seconds: number,
  ): Promise<TypeOutcome> {
    const shared = await together;
    // One runaway type must not fail its neighbours.
    const outcome =
      shared === "timeout" && group.length > 1
        ? await oneAtATime(diagnose, [unit], seconds)
        : shared;
    return outcome === "timeout"
      ? outcome
      : outcome.filter(({ fileName = "" }) => unit.has(path.resolve(fileName)));
  }

  return {
    check(units, seconds) {
      const outcomes = new Map(
        groupUnits(units.filter((unit) => unit.size > 0)).flatMap((group) => {
          const together = oneAtATime(diagnose, group, seconds);
          return group.map((unit) => [unit, outcomeFor(unit, group, together, seconds)] as const);
        }),
      );
      return units.map((unit) => outcomes.get(unit) ?? Promise.resolve([]));
    },
    close() {
      closed = true;
      stop();
    },
  };
}
