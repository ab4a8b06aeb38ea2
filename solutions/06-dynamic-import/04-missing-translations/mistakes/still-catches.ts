// A failed load is swallowed, so a missing locale looks like one with no
// messages and the caller never hears of the error.
// Fails: test rejects when a load fails
export type Messages = Record<string, string>;
export type Load = (specifier: string) => Promise<{ default: Messages }>;

export async function loadLocales(
  locales: readonly string[],
  load: Load,
): Promise<Map<string, Messages>> {
  const pairs = locales.map(async (locale) => {
    const module = await load(`./locales/${locale}.ts`).catch(() => ({
      default: {},
    }));
    return [locale, module.default] as const;
  });
  return new Map(await Promise.all(pairs));
}
