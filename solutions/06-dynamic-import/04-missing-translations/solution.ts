export type Messages = Record<string, string>;
export type Load = (specifier: string) => Promise<{ default: Messages }>;

export async function loadLocales(
  locales: readonly string[],
  load: Load,
): Promise<Map<string, Messages>> {
  // The callbacks return their pairs and write nowhere, so it cannot matter
  // which of them finishes first.
  const pairs = locales.map(async (locale) => {
    const module = await load(`./locales/${locale}.ts`);
    return [locale, module.default] as const;
  });
  return new Map(await Promise.all(pairs));
}
