import { isObject, show } from "../../kit/show.ts";
import { clip } from "../../system/text.ts";
import type { CallSite } from "../protocol.ts";

const COLLECTIONS: readonly unknown[] = [Array, Map, Set, Promise, Uint8Array];
const MAX_PARTS: number = 20;
/** In characters. Each argument is cut by itself, so that a long one hides none of the others. */
const ALL_ARGUMENTS: number = 200;
const SHORT_ARGUMENT: number = 40;
const MIN_ARGUMENT: number = 60;

/** How the test made each of its iterators, since there is no looking inside one. */
const recipes = new WeakMap<object, () => string>();

export function isCollection(value: object): boolean {
  return COLLECTIONS.includes(Object.getPrototypeOf(value)?.constructor);
}

/** An object's own properties, read without running a getter. */
export function propertiesOf(value: object): readonly PropertyDescriptor[] {
  return Object.keys(value)
    .slice(0, MAX_PARTS)
    .flatMap((key) => Object.getOwnPropertyDescriptor(value, key) ?? []);
}

function isSequence(value: object): boolean {
  return !isCollection(value) && (Symbol.iterator in value || Symbol.asyncIterator in value);
}

/** Whether `show` says more of a value than the test's own name for it would. */
export function isData(value: unknown): boolean {
  if (!isObject(value) || isCollection(value) || ArrayBuffer.isView(value)) return true;
  if (typeof value === "function" || isSequence(value)) return false;
  const properties = propertiesOf(value);
  const isPlain = [null, Object.prototype].includes(Object.getPrototypeOf(value));
  return (
    !properties.some((each) => each.get || typeof each.value === "function") &&
    (isPlain || !show(value).endsWith("{}"))
  );
}

export function argumentsText({ args }: CallSite, values: readonly unknown[]): string {
  const lineUp = args.length === values.length && !args.some((each) => each.startsWith("..."));
  const text = (value: unknown, index: number): string =>
    isData(value)
      ? show(value)
      : (recipes.get(value as object)?.() ?? (lineUp ? args[index] : undefined) ?? show(value));
  const room = Math.max(MIN_ARGUMENT, ALL_ARGUMENTS - SHORT_ARGUMENT * (values.length - 1));
  return values.map((value, index) => clip(text(value, index), room)).join(", ");
}

export function noteRecipe(site: CallSite, args: readonly unknown[], made: unknown): void {
  if (isObject(made) && isSequence(made) && !recipes.has(made) && !args.includes(made))
    recipes.set(made, () => `${site.name}(${argumentsText(site, args)})`);
}

export function accessor(key: string | symbol): string {
  if (typeof key === "symbol") return `[${key.description}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : show(key)}]`;
}
