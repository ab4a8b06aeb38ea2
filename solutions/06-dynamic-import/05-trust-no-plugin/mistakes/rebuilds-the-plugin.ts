// `loadPlugin` gives a new object in place of the module, which fits the type
// but loses the module's other exports.
// Fails: test gives the module itself
export type Plugin = { name: string; transform: (text: string) => string };

export function isPlugin(value: unknown): value is Plugin {
  return (
    typeof value === "object" &&
    value !== null &&
    "name" in value &&
    typeof value.name === "string" &&
    "transform" in value &&
    typeof value.transform === "function"
  );
}

export async function loadPlugin(specifier: string): Promise<Plugin> {
  const module: unknown = await import(specifier);
  if (!isPlugin(module)) throw new Error(`${specifier} is not a plugin`);
  return { name: module.name, transform: module.transform };
}
