// Options such as `Infinity` and functions are lost in copying, as happens on a
// trip through JSON, which has neither.
// Fails: test passes each option on as it is
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  const saved = JSON.stringify(presets);
  return (overrides) => fn({ ...JSON.parse(saved), ...overrides });
}
