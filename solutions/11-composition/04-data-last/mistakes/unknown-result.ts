// unknown is safe, but it forgets what fn returns, and the next step needs it.
// Fails: type
export function dataLast<Data, Settings extends unknown[]>(
  fn: (data: Data, ...settings: Settings) => unknown,
): (...settings: Settings) => (data: Data) => unknown {
  return (...settings) =>
    (data) =>
      fn(data, ...settings);
}
