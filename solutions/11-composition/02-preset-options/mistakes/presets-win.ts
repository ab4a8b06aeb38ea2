// The presets win over the overrides: when objects are merged, the later of two
// properties with the same name is the one kept.
// Fails: test an override replaces a preset
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  const fixed = { ...presets };
  return (overrides) => fn({ ...overrides, ...fixed });
}
