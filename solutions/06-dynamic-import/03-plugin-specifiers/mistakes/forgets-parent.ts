// A specifier that starts with `../` is left as it is, but its meaning depends
// on where it is imported from, just as with `./`.
// Fails: test resolves ../
const isRelative = (specifier: string) => specifier.startsWith("./");

export function pluginSpecifiers(
  specifiers: readonly string[],
  configUrl: string,
): string[] {
  return specifiers.map((specifier) =>
    isRelative(specifier) ? new URL(specifier, configUrl).href : specifier,
  );
}
