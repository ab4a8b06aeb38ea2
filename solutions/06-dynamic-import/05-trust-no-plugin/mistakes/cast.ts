// A cast silences the compiler where a type guard would have convinced it.
// Fails: type
// Fails: rule no-casts
export type Plugin = { name: string; transform: (text: string) => string };

export function isPlugin(value: unknown): boolean {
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
  return module as Plugin;
}
