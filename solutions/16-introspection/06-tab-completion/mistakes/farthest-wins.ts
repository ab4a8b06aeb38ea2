// An inherited member wins over a nearer one of the same name, as when the
// prototype's entries are merged in last.
// Fails: test lets the nearest
function membersOf(value: unknown): Map<string, PropertyDescriptor> {
  if (typeof value !== "object" || value === null) return new Map();
  if (value === Object.prototype) return new Map();
  const inherited = membersOf(Object.getPrototypeOf(value));
  const own = Object.entries(Object.getOwnPropertyDescriptors(value));
  return new Map([...own, ...inherited]);
}

export function completions(root: object, typed: string): string[] {
  const path = typed.split(".").slice(0, -1);
  const start = typed.slice(typed.lastIndexOf(".") + 1);
  const parent = path.reduce<unknown>(
    (value, name) => membersOf(value).get(name)?.value,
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
