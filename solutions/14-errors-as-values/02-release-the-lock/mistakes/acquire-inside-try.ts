// When `acquire` throws, `finally` releases somebody else's lock.
// Fails: test does not release
export type Lock = { acquire: () => void; release: () => void };

export function withLock<T>(lock: Lock, work: () => T): T {
  try {
    lock.acquire();
    return work();
  } finally {
    lock.release();
  }
}
