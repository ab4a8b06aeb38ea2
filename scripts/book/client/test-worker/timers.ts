type Callback = (...values: unknown[]) => void;

const POLL_MS: number = 20;

/**
 * Node ends when nothing is left to run, but a worker waits for ever. So the timers are counted.
 * Returns a wait for a spell with no timer set and none fired.
 */
export function trackTimers(): (quietMs: number) => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = self as Window;
  const pending = new Set<number>();
  const immediates: (() => void)[] = [];
  let fired = 0;

  const tracked =
    (start: Window["setTimeout"], repeats: boolean) =>
    (callback: Callback, ms?: number, ...values: unknown[]): number => {
      const id = start(() => {
        fired++;
        if (!repeats) pending.delete(id);
        callback(...values);
      }, ms);
      pending.add(id);
      return id;
    };
  const clear = (id: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  // The kit's settle() would otherwise wait 4 ms each time, and a property calls it thousands of times.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    fired++;
    immediates.shift()?.();
  };
  Object.assign(self, {
    setTimeout: tracked(setTimeout, false),
    setInterval: tracked(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
    setImmediate(callback: Callback, ...values: unknown[]): void {
      immediates.push(() => callback(...values));
      port2.postMessage(undefined);
    },
  });

  return async (quietMs) => {
    for (let quiet = 0; quiet < quietMs; ) {
      const before = fired;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      quiet = fired === before && pending.size + immediates.length === 0 ? quiet + POLL_MS : 0;
    }
  };
}
