export type Messages = Record<string, string>;
export type Load = (specifier: string) => Promise<{ default: Messages }>;

/**
 * Repair this. It should start every load at once, and give a map whose keys
 * are in the order of `locales`. It should reject if a load fails.
 * No loops.
 *
 * @example await loadLocales(["fr"], load) // Map { "fr" => { yes: "oui" } }
 */
export async function loadLocales(
  locales: readonly string[],
  load: Load,
): Promise<Map<string, Messages>> {
  const messages = new Map<string, Messages>();
  locales.forEach(async (locale) => {
    const module = await load(`./locales/${locale}.ts`).catch(() => undefined);
    if (module) messages.set(locale, module.default);
  });
  return messages;
}
