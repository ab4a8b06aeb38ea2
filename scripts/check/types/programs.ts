import pLimit from "p-limit";
import { deferred } from "../../kit/promises.ts";
import { afterAwake } from "../../system/deadline.ts";
import type { TypeOutcome, Unit } from "../../verdict/type-problems.ts";
import { startTypeServer, type TypeServer } from "./compiler.ts";

/** Units that are checked together, as one program is far quicker than many. */
export interface Batch {
  /** Waits for `start`. After that, it checks the unit by itself. */
  readonly check: (unit: Unit) => Promise<TypeOutcome>;
  readonly start: () => void;
}

export interface TypeChecker {
  readonly openBatch: (timeoutSeconds: number) => Batch;
  readonly close: () => void;
}

type Outcomes = ReadonlyMap<Unit, Promise<TypeOutcome>>;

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

/** Puts units together wherever neither can affect the other. */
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
    clearInterval(deadline);
    server?.kill();
    server = undefined;
  }

  async function diagnose(group: readonly Unit[], seconds: number): Promise<TypeOutcome> {
    if (closed) return "timeout";
    server ??= startTypeServer(root);
    const timeUp = new Promise<"timeout">((resolve) => {
      deadline = afterAwake(seconds + START_UP_SECONDS, () => resolve("timeout"));
    });
    const files = new Map(group.flatMap((unit) => [...unit]));
    const running = server;
    // A runaway type can end the compiler as well as keep it busy.
    const finished = running.started.then(() =>
      running.diagnose(files).catch(() => "timeout" as const),
    );
    const outcome = await Promise.race([finished, timeUp]).finally(() => clearInterval(deadline));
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
    return typeof outcome === "string" ? outcome : outcome.filter(({ file }) => unit.has(file));
  }

  function checkAll(units: readonly Unit[], seconds: number): Outcomes {
    return new Map(
      groupUnits(units).flatMap((group) => {
        const together = oneAtATime(diagnose, group, seconds);
        return group.map((unit) => [unit, outcomeFor(unit, group, together, seconds)] as const);
      }),
    );
  }

  return {
    openBatch(seconds) {
      const started = deferred<Outcomes>();
      const waiting: Unit[] = [];
      return {
        async check(unit) {
          waiting.push(unit);
          const outcomes = await started.promise;
          return outcomes.get(unit) ?? checkAll([unit], seconds).get(unit) ?? "timeout";
        },
        start: () => started.resolve(checkAll(waiting, seconds)),
      };
    },
    close() {
      closed = true;
      stop();
    },
  };
}
