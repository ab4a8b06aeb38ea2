const TICK_MS: number = 100;
/** A longer gap between ticks is a stop by Ctrl+Z, or a closed lid. */
const LONGEST_GAP_MS: number = 500;

/** A timeout that counts only the time for which this process runs. `clearInterval` ends it. */
export function afterAwake(seconds: number, action: () => void): NodeJS.Timeout {
  let [left, last] = [seconds * 1000, performance.now()];
  const timer = setInterval(
    () => {
      const now = performance.now();
      [left, last] = [left - Math.min(now - last, LONGEST_GAP_MS), now];
      if (left > 0) return;
      clearInterval(timer);
      action();
    },
    Math.min(left, TICK_MS),
  );
  return timer;
}
