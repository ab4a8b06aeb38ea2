// `loadPlugin` hands back any module unchecked: the result of `import()` is
// `any`, which fits every type and proves nothing.
// Fails: test rejects a module that is not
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
  const module: Plugin = await import(specifier);
  return module;
}
