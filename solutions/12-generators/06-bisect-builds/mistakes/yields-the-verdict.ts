// The verdict is yielded, so it looks like one more question: a yielded value
// always arrives with `done` set to `false`.
// Fails: test returns the verdict
// Fails: type
export type Verdict = { firstBroken: number };

export function* bisect(
  good: number,
  bad: number,
): Generator<number | Verdict, void, boolean> {
  let working = good;
  let broken = bad;
  while (broken - working > 1) {
    const middle = Math.floor((working + broken) / 2);
    const isBroken = yield middle;
    if (isBroken) broken = middle;
    else working = middle;
  }
  yield { firstBroken: broken };
}
