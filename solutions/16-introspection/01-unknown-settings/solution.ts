export function unknownSettings(
  config: Record<string, unknown>,
  defaults: Record<string, unknown>,
): string[] {
  // hasOwn is fooled neither by inherited names nor by empty values.
  return Object.keys(config).filter((key) => !Object.hasOwn(defaults, key));
}
