// Every specifier is resolved against `configUrl`, so a package name turns into
// a file beside the config that does not exist.
// Fails: test leaves packages
const isRelative = (specifier: string) =>
  specifier.startsWith("./") || specifier.startsWith("../");

export function pluginSpecifiers(
  specifiers: readonly string[],
  configUrl: string,
): string[] {
  return specifiers.map((specifier) => new URL(specifier, configUrl).href);
}
