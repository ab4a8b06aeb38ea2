// It runs, but any[] accepts any number of settings of any type.
// Fails: rule no-any
// Fails: type
export function dataLast<Data, Result>(
  fn: (data: Data, ...settings: any[]) => Result,
): (...settings: any[]) => (data: Data) => Result {
  return (...settings) =>
    (data) =>
      fn(data, ...settings);
}
