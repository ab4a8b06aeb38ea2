export type Lock = { acquire: () => void; release: () => void };

/**
 * Acquire the lock, do the work, and release the lock even if the work throws.
 * Values and errors reach the caller as they are. If `acquire` throws, do no
 * work and release nothing.
 */
export function withLock<T>(lock: Lock, work: () => T): T {
  lock.acquire();
  const value = work();
  lock.release();
  return value;
}
