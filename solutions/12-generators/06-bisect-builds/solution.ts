export type Verdict = { firstBroken: number };

// The search never tests a build itself, so the same code serves a person at
// a prompt, a build server or a unit test.
export function* bisect(
  good: number,
  bad: number,
): Generator<number, Verdict, boolean> {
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
