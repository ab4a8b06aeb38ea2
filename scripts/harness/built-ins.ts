import { hiddenPrototypes, isKept, type Key, type Snapshot, snapshotOf } from "./snapshots.ts";

const { defineProperty, deleteProperty, ownKeys } = Reflect;
const { hasOwn, is, keys: keysOf } = Object;
const textOf = String;
const scope = globalThis;

/** What the matchers and the generators are made of. Tests may stand in for `Date` and `console`. */
const OWNERS: Readonly<Record<string, object>> = {
  ...{ Array, Error, Function, JSON, Map, Math, Number },
  ...{ Object, Promise, Reflect, RegExp, Set, String, WeakMap },
};
const FREE: RegExp = /^(random|prepareStackTrace|stackTraceLimit)$/;

type Members = Readonly<Record<Key, unknown>>;

export type Look = "quick" | "close";

interface Guarded {
  /** Such as `Array.prototype.`, to go before a key. */
  readonly prefix: string;
  readonly snapshot: Snapshot;
  readonly dataKeys: readonly Key[];
  readonly values: readonly unknown[];
}

function guarding(prefix: string, object: object, wanted: (key: Key) => boolean): Guarded {
  const whole = snapshotOf(object);
  const chosen = (_: unknown, index: number): boolean => wanted(whole.keys[index] as Key);
  const [keys, properties] = [whole.keys.filter(chosen), whole.properties.filter(chosen)];
  const dataKeys = keys.filter((_, index) => "value" in (properties[index] ?? {}));
  const values = dataKeys.map((key) => (object as Members)[key]);
  return { prefix, snapshot: { ...whole, keys, properties }, dataKeys, values };
}

const isGuarded = (key: Key): boolean => !FREE.test(textOf(key));
const GUARDED: readonly Guarded[] = [
  guarding("", scope, (key) => hasOwn(OWNERS, key)),
  ...Object.entries(OWNERS).flatMap(([name, owner]) => [
    guarding(`${name}.`, owner, isGuarded),
    guarding(`${name}.prototype.`, Reflect.get(owner, "prototype") ?? {}, isGuarded),
  ]),
  ...hiddenPrototypes().map((each) => guarding("an iterator's ", each, (key) => key === "next")),
];
const INHERITED: object = Object.prototype;
const INHERITED_AT_FIRST: object = Object.create(null, Object.getOwnPropertyDescriptors(INHERITED));

/** The functions that the tests themselves have put in place, as `vi.spyOn` does. */
let spies: readonly unknown[] = [];
let replaced: string | undefined;

export function allowSpy(spy: unknown): void {
  spies = [...spies, spy];
}

export function forgetSpies(): void {
  spies = [];
}

function isSpy(value: unknown): boolean {
  for (let index = 0; index < spies.length; index++) if (spies[index] === value) return true;
  return false;
}

/** Far quicker than `isKept`, but a getter could fool it. */
function seemsKept({ snapshot: { object }, dataKeys, values }: Guarded): boolean {
  for (let index = 0; index < dataKeys.length; index++)
    if (!is((object as Members)[dataKeys[index] as Key], values[index])) return false;
  return true;
}

function restore({ prefix, snapshot }: Guarded): void {
  const { object, keys, properties } = snapshot;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as Key;
    if (isKept(snapshot, index) || isSpy((object as Members)[key])) continue;
    replaced ??= prefix + textOf(key);
    defineProperty(object, key, properties[index] as PropertyDescriptor);
  }
}

function restoreAll(look: Look): void {
  // A new method on arrays harms nobody, but every object and every option would inherit these.
  const keys = ownKeys(INHERITED);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as Key;
    if (hasOwn(INHERITED_AT_FIRST, key)) continue;
    replaced ??= `Object.prototype.${textOf(key)}`;
    deleteProperty(INHERITED, key);
  }
  for (let index = 0; index < GUARDED.length; index++) {
    const each = GUARDED[index] as Guarded;
    if (look === "close" || !seemsKept(each)) restore(each);
  }
}

const { isArray } = Array;
const { apply, call } = Function.prototype;
const { toString: tagOf } = Object.prototype;

/** A look at the few that every comparison rests on, quick enough to take before each one. */
export function guardComparison(): void {
  const isIntact =
    Object.is === is &&
    Object.keys === keysOf &&
    Array.isArray === isArray &&
    Object.prototype.toString === tagOf &&
    Function.prototype.apply === apply &&
    Function.prototype.call === call;
  if (!isIntact) restoreAll("close");
}

/** Puts the built-ins back, and names the first that was changed since the last call. */
export function takeChangedBuiltIn(look: Look): string | undefined {
  restoreAll(look);
  const name = replaced;
  replaced = undefined;
  return name;
}
