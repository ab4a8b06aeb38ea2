// In a pattern a dot matches any character, so `ui/lint` looks relative.
// Fails: test leaves alone whatever does not start
const isRelative = (specifier: string) => /^..?\//.test(specifier);

export function pluginSpecifiers(
  specifiers: readonly string[],
  configUrl: string,
): string[] {
  return specifiers.map((specifier) =>
    isRelative(specifier) ? new URL(specifier, configUrl).href : specifier,
  );
}
