// The caller gets a new error in place of what `work` threw, so the original's
// type and stack trace are lost.
// Fails: test lets the very same error
export type Lock = { acquire: () => void; release: () => void };

export function withLock<T>(lock: Lock, work: () => T): T {
  lock.acquire();
  try {
    return work();
  } catch (error) {
    throw new Error(String(error));
  } finally {
    lock.release();
  }
}
