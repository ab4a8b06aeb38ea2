// The lock is kept after work that succeeds, as when the release is only in a
// `catch`, or comes after a `return`.
// Fails: test acquires, works, releases
export type Lock = { acquire: () => void; release: () => void };

export function withLock<T>(lock: Lock, work: () => T): T {
  lock.acquire();
  try {
    return work();
  } catch (error) {
    lock.release();
    throw error;
  }
}
