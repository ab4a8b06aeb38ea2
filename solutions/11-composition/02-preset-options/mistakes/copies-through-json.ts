// JSON has no Infinity and no functions, so it makes a poor copy.
// Fails: test passes each option on as it is
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  const saved = JSON.stringify(presets);
  return (overrides) => fn({ ...JSON.parse(saved), ...overrides });
}
