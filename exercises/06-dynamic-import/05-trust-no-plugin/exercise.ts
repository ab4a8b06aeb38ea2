export type Plugin = { name: string; transform: (text: string) => string };

/**
 * Make this a type guard: true for an object with a string `name` and a
 * function `transform`. No `any` and no casts.
 */
export function isPlugin(value: unknown): boolean {
  return value !== undefined;
}

/**
 * Give a Promise<Plugin>. If the module is not one, reject with an Error
 * whose message is "SPECIFIER is not a plugin".
 */
export async function loadPlugin(specifier: string) {
  return await import(specifier);
}
