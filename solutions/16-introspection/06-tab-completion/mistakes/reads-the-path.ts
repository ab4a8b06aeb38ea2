// Following the path runs a getter, because any ordinary read of a property
// does, even one that only checks what it holds.
// Fails: test never runs a getter
function membersOf(value: unknown): Map<string, PropertyDescriptor> {
  if (typeof value !== "object" || value === null) return new Map();
  if (value === Object.prototype) return new Map();
  const inherited = membersOf(Object.getPrototypeOf(value));
  const own = Object.entries(Object.getOwnPropertyDescriptors(value));
  return new Map([...inherited, ...own]);
}

export function completions(root: object, typed: string): string[] {
  const path = typed.split(".").slice(0, -1);
  const start = typed.slice(typed.lastIndexOf(".") + 1);
  const parent = path.reduce<unknown>(
    (value, name) => Object(value)[name],
    root,
  );
  return [...membersOf(parent)]
    .filter(([name]) => name.startsWith(start))
    .map(([name, { value }]) =>
      typeof value === "function" ? `${name}(` : name,
    )
    .map((name) => [...path, name].join("."))
    .sort();
}
