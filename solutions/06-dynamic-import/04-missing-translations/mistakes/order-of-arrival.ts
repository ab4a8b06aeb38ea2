// The keys are added as their modules arrive, so a quick locale overtakes a
// slow one.
// Fails: test keeps the order of the locales
export type Messages = Record<string, string>;
export type Load = (specifier: string) => Promise<{ default: Messages }>;

export async function loadLocales(
  locales: readonly string[],
  load: Load,
): Promise<Map<string, Messages>> {
  const messages = new Map<string, Messages>();
  await Promise.all(
    locales.map(async (locale) => {
      const module = await load(`./locales/${locale}.ts`);
      messages.set(locale, module.default);
    }),
  );
  return messages;
}
