// In a spread the later property wins, so nothing can be overridden.
// Fails: test an override replaces a preset
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  const fixed = { ...presets };
  return (overrides) => fn({ ...overrides, ...fixed });
}
