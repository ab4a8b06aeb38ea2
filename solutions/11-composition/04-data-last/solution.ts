// Settings is a whole parameter list, so it keeps their number and order as
// well as their types.
export function dataLast<Data, Settings extends unknown[], Result>(
  fn: (data: Data, ...settings: Settings) => Result,
): (...settings: Settings) => (data: Data) => Result {
  // The inner arrow names one parameter, so map's index goes no further.
  return (...settings) =>
    (data) =>
      fn(data, ...settings);
}
