// The caller's object is safe, but every call still writes to the one copy.
// Fails: test an override lasts for one call
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  const fixed = { ...presets };
  return (overrides) => fn(Object.assign(fixed, overrides));
}
