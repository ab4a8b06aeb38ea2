// Every call shares one copy of the presets, so whatever is written to it in
// one call is there for the next.
// Fails: test an override lasts for one call
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  const fixed = { ...presets };
  return (overrides) => fn(Object.assign(fixed, overrides));
}
