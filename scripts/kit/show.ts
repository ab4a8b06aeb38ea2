const MAX_ITEMS: number = 50;
const MAX_DEPTH: number = 8;

type Inner = (value: unknown) => string;

/** Writes a value on one line, much as it would be typed. */
export function show(value: unknown): string {
  return showWithin(value, []);
}

function showWithin(value: unknown, parents: readonly unknown[]): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[function ${value.name || "without a name"}]`;
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (parents.includes(value)) return "[circular]";
  if (parents.length >= MAX_DEPTH) return "…";
  try {
    return showObject(value, (inner) => showWithin(inner, [...parents, value]));
  } catch {
    return "[an object that throws when it is read]";
  }
}

function showObject(value: object, inner: Inner): string {
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (value instanceof Error) return `${value.name}(${JSON.stringify(value.message)})`;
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
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key);
}
