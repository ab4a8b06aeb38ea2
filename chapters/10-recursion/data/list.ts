// #region type
export type List<T> = null | { first: T; rest: List<T> };
// #endregion

export function ones(length: number): List<number> {
  let list: List<number> = null;
  for (let n = 0; n < length; n++) list = { first: 1, rest: list };
  return list;
}
