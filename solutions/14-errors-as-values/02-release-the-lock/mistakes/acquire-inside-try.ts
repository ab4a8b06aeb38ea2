// Somebody else's lock is released when `acquire` throws, as happens when the
// `try` covers the acquiring as well as the work.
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
