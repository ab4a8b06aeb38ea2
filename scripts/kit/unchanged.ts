import { show } from "./show.ts";

/**
 * Calls `use(input)`, and throws if that changed the input at any depth.
 * Pack several arguments into one object. Await the result when `use` is async.
 */
export function expectUnchanged<Input, Result>(
  input: Input,
  use: (input: Input) => Result,
): Result {
  const before = { text: show(input), parts: parts(input) };
  const compare = <T>(result: T): T => {
    const after = parts(input);
    const same =
      after.length === before.parts.length &&
      after.every((part, index) => Object.is(part, before.parts[index]));
    if (same) return result;
    const now = show(input);
    const text = now === before.text ? `${now}, but with a part frozen, added or replaced` : now;
    throw Object.assign(new Error(`The input was changed: ${before.text} became ${text}`), {
      name: "InputChanged",
      before: before.text,
      after: text,
    });
  };
  const result = use(input);
  return result instanceof Promise ? (result.then(compare) as Result) : compare(result);
}

/** Everything that can be reached from a value, in a fixed order. */
export function parts(root: unknown): readonly unknown[] {
  const found: unknown[] = [root];
  const seen = new Set<object>();
  // The list grows as it is walked, which keeps deep inputs off the call stack.
  for (const value of found) {
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    const inside = children(value);
    found.push(inside.length, Object.isExtensible(value));
    for (const child of inside) found.push(child);
  }
  return found;
}

function children(value: object): readonly unknown[] {
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof Map) return [...value].flat();
  if (value instanceof Set) return [...value];
  return Reflect.ownKeys(value).flatMap((key) => [
    key,
    Reflect.getOwnPropertyDescriptor(value, key)?.value,
  ]);
}
