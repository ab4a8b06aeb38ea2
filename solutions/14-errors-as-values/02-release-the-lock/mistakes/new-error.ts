// A new error has lost the type and the stack trace of the old one.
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
