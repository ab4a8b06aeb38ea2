import { visible } from "./visible.ts";

/** fast-check's key for a method that describes its object, as its generated functions have. */
export const DESCRIBE: symbol = Symbol.for("fast-check/toStringMethod");

const MAX_ITEMS: number = 50;
const MAX_DEPTH: number = 8;
/** A value that shares its parts can have more paths through it than could ever be written. */
const MAX_OBJECTS: number = 5000;

type Inner = (value: unknown) => string;

/** Writes a value on one line, much as it would be typed. */
export function show(value: unknown): string {
  let room = MAX_OBJECTS;
  function showWithin(part: unknown, parents: readonly unknown[]): string {
    if (!isObject(part)) return showPrimitive(part);
    if (parents.includes(part)) return "[circular]";
    if (parents.length >= MAX_DEPTH || room-- <= 0) return "…";
    try {
      return showObject(part, (inner) => showWithin(inner, [...parents, part]));
    } catch {
      return "[an object that throws when it is read]";
    }
  }
  return showWithin(value, []);
}

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function quote(text: string): string {
  return visible(JSON.stringify(text));
}

function showPrimitive(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

function showObject(value: object, inner: Inner): string {
  if (Object.hasOwn(value, DESCRIBE)) return String(Reflect.get(value, DESCRIBE).call(value));
  if (typeof value === "function") return `[function ${value.name || "without a name"}]`;
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (value instanceof URL) return `URL(${quote(value.href)})`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (value instanceof Error) return `${value.name}(${quote(value.message)})`;
  if (value instanceof Promise) return "Promise";
  if ("toAsymmetricMatcher" in value && typeof value.toAsymmetricMatcher === "function") {
    return String(value.toAsymmetricMatcher());
  }
  const name = className(value);
  if (value instanceof Map) {
    return braces(
      name,
      list([...value], ([key, item]) => `${inner(key)} => ${inner(item)}`),
    );
  }
  if (value instanceof Set) return braces(name, list([...value], inner));
  if (value instanceof Uint8Array) return `${name} [${list([...value], inner)}]`;
  return braces(
    name,
    list(Object.entries(value), ([key, item]) => `${showKey(key)}: ${inner(item)}`),
  );
}

function className(value: object): string {
  const name: string =
    Object.getPrototypeOf(value)?.constructor?.name ||
    Object.prototype.toString.call(value).slice("[object ".length, -1);
  return name === "Object" ? "" : name;
}

function list<T>(items: readonly T[], showItem: (item: T) => string): string {
  const shown = Array.from(items.slice(0, MAX_ITEMS), (item) => showItem(item)).join(", ");
  return items.length > MAX_ITEMS ? `${shown}, … ${items.length - MAX_ITEMS} more` : shown;
}

function braces(name: string, body: string): string {
  return `${name} ${body === "" ? "{}" : `{ ${body} }`}`.trimStart();
}

function showKey(key: string): string {
  const isName = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) && visible(key) === key;
  return isName ? key : quote(key);
}
