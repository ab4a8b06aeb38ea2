// A leading dot is not enough to make a specifier relative.
// Fails: test needs the slash
const isRelative = (specifier: string) => specifier.startsWith(".");

export function pluginSpecifiers(
  specifiers: readonly string[],
  configUrl: string,
): string[] {
  return specifiers.map((specifier) =>
    isRelative(specifier) ? new URL(specifier, configUrl).href : specifier,
  );
}
