const isRelative = (specifier: string) =>
  specifier.startsWith("./") || specifier.startsWith("../");

export function pluginSpecifiers(
  specifiers: readonly string[],
  configUrl: string,
): string[] {
  // A package name looks like a relative URL, so `new URL` must not see it.
  return specifiers.map((specifier) =>
    isRelative(specifier) ? new URL(specifier, configUrl).href : specifier,
  );
}
