import { isUnchanged, type Snapshot, snapshotOf } from "../snapshots.ts";

export interface TamperGuard {
  /** Records an object, its prototypes, and what it holds down to `depth`. */
  readonly watch: (value: unknown, depth: number) => void;
  readonly isIntact: () => boolean;
}

export function createTamperGuard(): TamperGuard {
  const seen = new Set<unknown>();
  const snapshots: Snapshot[] = [];

  function watch(value: unknown, depth: number): void {
    if (Object(value) !== value || seen.has(value)) return;
    seen.add(value);
    const snapshot = snapshotOf(value as object);
    snapshots.push(snapshot);
    watch(snapshot.prototype, 0);
    snapshot.keys.forEach((key, index) => {
      const inner: unknown = snapshot.properties[index]?.value;
      if (key === "prototype") watch(inner, 0);
      else if (depth > 0 && !isPlainFunction(inner)) watch(inner, depth - 1);
    });
  }

  // A counted loop, since the answer may have replaced any method of an array.
  function isIntact(): boolean {
    for (let index = 0; index < snapshots.length; index++) {
      if (!isUnchanged(snapshots[index] as Snapshot)) return false;
    }
    return true;
  }

  return { watch, isIntact };
}

/** Replacing a function shows in its owner. Only classes hold more that is worth recording. */
function isPlainFunction(value: unknown): boolean {
  return typeof value === "function" && !/^[A-Z]/.test(value.name);
}
