// A default may be there and hold undefined.
// Fails: test knows a setting
export function unknownSettings(
  config: Record<string, unknown>,
  defaults: Record<string, unknown>,
): string[] {
  return Object.keys(config).filter((key) => defaults[key] === undefined);
}
