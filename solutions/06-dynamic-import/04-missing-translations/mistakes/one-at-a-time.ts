// An `await` in a loop holds back each load until the one before has ended.
// Fails: rule no-loops
export type Messages = Record<string, string>;
export type Load = (specifier: string) => Promise<{ default: Messages }>;

export async function loadLocales(
  locales: readonly string[],
  load: Load,
): Promise<Map<string, Messages>> {
  const messages = new Map<string, Messages>();
  for (const locale of locales) {
    const module = await load(`./locales/${locale}.ts`);
    messages.set(locale, module.default);
  }
  return messages;
}
