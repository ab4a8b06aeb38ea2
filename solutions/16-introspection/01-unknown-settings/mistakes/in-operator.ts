// `in` also finds what every object inherits, such as `constructor`.
// Fails: test an inherited name
export function unknownSettings(
  config: Record<string, unknown>,
  defaults: Record<string, unknown>,
): string[] {
  return Object.keys(config).filter((key) => !(key in defaults));
}
