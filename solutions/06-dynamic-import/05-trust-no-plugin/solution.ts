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
  // `unknown` stops the `any` here: delete the check and this will not compile.
  const module: unknown = await import(specifier);
  if (!isPlugin(module)) throw new Error(`${specifier} is not a plugin`);
  return module;
}
