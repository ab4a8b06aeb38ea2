// A setting is judged by the value read from `defaults`, but a real default may
// hold `undefined`, and an inherited name may hold something.
// Fails: test knows a setting
export function unknownSettings(
  config: Record<string, unknown>,
  defaults: Record<string, unknown>,
): string[] {
  return Object.keys(config).filter((key) => defaults[key] === undefined);
}
