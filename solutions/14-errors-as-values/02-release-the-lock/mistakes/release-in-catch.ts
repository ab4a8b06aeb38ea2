// A `catch` runs only on failure, so a success keeps the lock.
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
