// The locales pass through a plain object, which lists keys that look like
// whole numbers first, whenever they were added.
// Fails: test keeps a locale such as 419
export type Messages = Record<string, string>;
export type Load = (specifier: string) => Promise<{ default: Messages }>;

export async function loadLocales(
  locales: readonly string[],
  load: Load,
): Promise<Map<string, Messages>> {
  const pairs = locales.map(async (locale) => {
    const module = await load(`./locales/${locale}.ts`);
    return [locale, module.default] as const;
  });
  const byLocale = Object.fromEntries(await Promise.all(pairs));
  return new Map(Object.entries(byLocale));
}
