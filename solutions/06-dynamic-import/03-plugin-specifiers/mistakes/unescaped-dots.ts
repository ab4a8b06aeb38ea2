// A specifier such as `ui/lint` is taken for a relative one, as happens when a
// bare dot in a pattern matches any character.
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
