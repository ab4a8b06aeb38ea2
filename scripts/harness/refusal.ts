/** A test has used a part of vitest that the checker lacks. The answer is not at fault. */
export class Refusal extends Error {
  constructor(readonly feature: string) {
    super(`The checker does not support vitest's ${feature}.`);
  }
}

const refusals: Refusal[] = [];

/** Keeps a note too, since the test may catch the error, or even expect one. */
export function refuse(feature: string): never {
  const refusal = new Refusal(feature);
  refusals.push(refusal);
  throw refusal;
}

export function takeRefusals(): readonly Refusal[] {
  return refusals.splice(0);
}

/** Makes a missing member an error that names it, so that no test silently does less. */
export function refusingTheRest<T extends object>(name: string, offered: T): T {
  return new Proxy(Object.freeze(offered), {
    get(target, key) {
      // chai keeps notes on the object under names that begin with an underscore.
      const isOffered = key in target || typeof key === "symbol" || /^(_|then$)/.test(key);
      return isOffered ? Reflect.get(target, key) : refuse(`${name}.${key}`);
    },
  });
}
