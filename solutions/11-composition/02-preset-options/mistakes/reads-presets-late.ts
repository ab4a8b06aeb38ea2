// The closure holds the caller's object, and sees what is done to it later.
// Fails: test takes the presets as they stood
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  return (overrides) => fn({ ...presets, ...overrides });
}
