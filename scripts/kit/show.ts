import { visible } from "./visible.ts";

/** fast-check's key for a method that describes its object, as its generated functions have. */
export const DESCRIBE: symbol = Symbol.for("fast-check/toStringMethod");

const MAX_ITEMS: number = 50;
const MAX_DEPTH: number = 8;
/** A value that shares its parts can have more paths through it than could ever be written. */
const MAX_OBJECTS: number = 5000;
const FUNCTIONS_OF_A_MODULE: number = 6;

type Inner = (value: unknown) => string;

/** How the inside of an object is read. */
interface Reader {
  readonly isOpaque: (value: object) => boolean;
  /** Whether it is like `path`, whose functions would fill the line and say nothing. */
  readonly isModule: (value: object, keys: readonly string[]) => boolean;
  readonly get: (value: object, key: string | number) => unknown;
  readonly items: (collection: Map<unknown, unknown> | Set<unknown>) => readonly unknown[];
}

const PLAINLY: Reader = {
  isOpaque: () => false,
  isModule: () => false,
  get: Reflect.get,
  items: (each) => [...each],
};
const GETTER: object = { [DESCRIBE]: () => "[getter]" };

/** Writes a value on one line, much as it would be typed. */
export function show(value: unknown): string {
  return write(value, PLAINLY);
}

/** The same, with modules in short. It runs no getter, no subclass's iterator, and no trap of these proxies. */
export function glance(value: unknown, proxies: WeakSet<object>): string {
  return write(value, {
    isOpaque: (each) => proxies.has(each),
    isModule: (each, keys) =>
      keys.length >= FUNCTIONS_OF_A_MODULE &&
      keys.slice(0, FUNCTIONS_OF_A_MODULE).every((key) => typeof peek(each, key) === "function"),
    get: peek,
    items: (each) => [
      ...(each instanceof Map ? Map.prototype.entries.call(each) : Set.prototype.keys.call(each)),
    ],
  });
}

function peek(value: object, key: string | number): unknown {
  const property = Object.getOwnPropertyDescriptor(value, key);
  return property?.get ? GETTER : property?.value;
}

function write(value: unknown, reader: Reader): string {
  let room = MAX_OBJECTS;
  function showWithin(part: unknown, parents: readonly unknown[]): string {
    if (!isObject(part)) return showPrimitive(part);
    if (reader.isOpaque(part)) return "Proxy";
    if (parents.includes(part)) return "[circular]";
    if (parents.length >= MAX_DEPTH || room-- <= 0) return "…";
    try {
      return showObject(part, (inner) => showWithin(inner, [...parents, part]), reader);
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

function showObject(value: object, inner: Inner, { isModule, get, items }: Reader): string {
  if (Object.hasOwn(value, DESCRIBE)) return String(Reflect.get(value, DESCRIBE).call(value));
  if (typeof value === "function") return `[function ${value.name || "without a name"}]`;
  if (Array.isArray(value)) return `[${list(value, (at) => inner(get(value, at)))}]`;
  if (value instanceof URL) return `URL(${quote(value.href)})`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (value instanceof Error) return `${value.name}(${quote(value.message)})`;
  if (value instanceof Promise) return "Promise";
  if ("toAsymmetricMatcher" in value && typeof value.toAsymmetricMatcher === "function") {
    return String(value.toAsymmetricMatcher());
  }
  const name = className(value);
  if (value instanceof Map || value instanceof Set) {
    const all = items(value);
    const entry = (at: number): string =>
      value instanceof Map ? (all[at] as unknown[]).map(inner).join(" => ") : inner(all[at]);
    return braces(name, list(all, entry));
  }
  if (value instanceof Uint8Array) return `${name} [${list(value, (at) => inner(value[at]))}]`;
  const keys = Object.keys(value);
  if (isModule(value, keys)) return braces(name, `${keys[0]}, ${keys[1]}, …`);
  const property = (key: string = ""): string => `${showKey(key)}: ${inner(get(value, key))}`;
  return braces(
    name,
    list(keys, (at) => property(keys[at])),
  );
}

function className(value: object): string {
  const name: string =
    Object.getPrototypeOf(value)?.constructor?.name ||
    Object.prototype.toString.call(value).slice("[object ".length, -1);
  return name === "Object" ? "" : name;
}

function list({ length }: ArrayLike<unknown>, showAt: (index: number) => string): string {
  const shown = Array.from({ length: Math.min(length, MAX_ITEMS) }, (_, at) => showAt(at));
  return [...shown, ...(length > MAX_ITEMS ? [`… ${length - MAX_ITEMS} more`] : [])].join(", ");
}

function braces(name: string, body: string): string {
  return `${name} ${body === "" ? "{}" : `{ ${body} }`}`.trimStart();
}

function showKey(key: string): string {
  const isName = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) && visible(key) === key;
  return isName ? key : quote(key);
}
