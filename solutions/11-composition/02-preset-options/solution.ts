export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  // The first copy shuts out later changes by the caller. The second keeps
  // each call apart from the next.
  const fixed = { ...presets };
  return (overrides) => fn({ ...fixed, ...overrides });
}
