/** Keeps what was made from the latest text of each file, so memory does not grow with each save. */
export function rememberLatest<Result>(
  make: (file: string, text: string) => Result,
): (file: string, text: string) => Result {
  const latest = new Map<string, { readonly text: string; readonly result: Result }>();
  return (file, text) => {
    const known = latest.get(file);
    if (known?.text === text) return known.result;
    const result = make(file, text);
    latest.set(file, { text, result });
    return result;
  };
}
