/**
 * Make a function that calls `fn` with the presets, plus any overrides for
 * that call alone. Use the presets as they stand now, give `fn` a new object
 * each time, and change neither the presets nor the overrides.
 *
 * @example withPresets((to) => to.port, { port: 80 })({ port: 0 }) // 0
 */
export function withPresets<Options extends object, Result>(
  fn: (options: Options) => Result,
  presets: Options,
): (overrides?: Partial<Options>) => Result {
  return (overrides) => fn(Object.assign(presets, overrides));
}
