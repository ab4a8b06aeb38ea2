// The presets are read afresh on each call, so later changes show through: a
// closure holds the caller's object, not a snapshot of it.
// Fails: test takes the presets as they stood
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  return (overrides) => fn({ ...presets, ...overrides });
}
