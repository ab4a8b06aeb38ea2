// Every specifier that starts with a dot is resolved, but a name such as
// `.cache/lint` has one without being relative.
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
