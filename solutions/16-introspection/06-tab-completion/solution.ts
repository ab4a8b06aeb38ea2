// Descriptors describe a member without reading it, so no getter runs.
function membersOf(value: object | null): Map<string, PropertyDescriptor> {
  if (value === null || value === Object.prototype) return new Map();
  const inherited = membersOf(Object.getPrototypeOf(value));
  const own = Object.entries(Object.getOwnPropertyDescriptors(value));
  // The later entry wins, so the nearest member hides the others.
  return new Map([...inherited, ...own]);
}

export function completions(root: object, typed: string): string[] {
  const path = typed.split(".").slice(0, -1);
  const start = typed.slice(typed.lastIndexOf(".") + 1);
  const parent = path.reduce<object | null>((object, name) => {
    const value: unknown = membersOf(object).get(name)?.value;
    return typeof value === "object" ? value : null;
  }, root);
  return [...membersOf(parent)]
    .filter(([name]) => name.startsWith(start))
    .map(([name, { value }]) =>
      typeof value === "function" ? `${name}(` : name,
    )
    .map((name) => [...path, name].join("."))
    .sort();
}
