// Left out, the types of what is returned and what is sent both become any.
// Fails: type
export type Verdict = { firstBroken: number };

export function* bisect(good: number, bad: number): Generator<number> {
  let working = good;
  let broken = bad;
  while (broken - working > 1) {
    const middle = Math.floor((working + broken) / 2);
    const isBroken = yield middle;
    if (isBroken) broken = middle;
    else working = middle;
  }
  return { firstBroken: broken };
}
