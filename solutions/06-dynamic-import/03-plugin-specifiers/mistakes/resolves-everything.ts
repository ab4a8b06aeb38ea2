// A package name becomes a file beside the config, where there is no such file.
// Fails: test leaves packages
const isRelative = (specifier: string) =>
  specifier.startsWith("./") || specifier.startsWith("../");

export function pluginSpecifiers(
  specifiers: readonly string[],
  configUrl: string,
): string[] {
  return specifiers.map((specifier) => new URL(specifier, configUrl).href);
}
