export type Lock = { acquire: () => void; release: () => void };

export function withLock<T>(lock: Lock, work: () => T): T {
  // Outside the `try`, because a lock that was refused is not ours to release.
  lock.acquire();
  try {
    return work();
  } finally {
    lock.release();
  }
}
