// An inherited name such as `constructor` passes for a setting, as it does with
// `in`, which searches the prototypes too.
// Fails: test an inherited name
export function unknownSettings(
  config: Record<string, unknown>,
  defaults: Record<string, unknown>,
): string[] {
  return Object.keys(config).filter((key) => !(key in defaults));
}
