// `isPlugin` is content that `name` and `transform` are there, but a key can be
// present and hold the wrong kind of value.
// Fails: test refuses the right keys
export type Plugin = { name: string; transform: (text: string) => string };

export function isPlugin(value: unknown): value is Plugin {
  return (
    typeof value === "object" &&
    value !== null &&
    "name" in value &&
    "transform" in value
  );
}

export async function loadPlugin(specifier: string): Promise<Plugin> {
  const module: unknown = await import(specifier);
  if (!isPlugin(module)) throw new Error(`${specifier} is not a plugin`);
  return module;
}
