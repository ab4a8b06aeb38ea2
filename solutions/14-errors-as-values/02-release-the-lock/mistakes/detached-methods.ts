// A method that is taken off its object is called without its `this`.
// Fails: test calls acquire and release on the lock
export type Lock = { acquire: () => void; release: () => void };

export function withLock<T>(lock: Lock, work: () => T): T {
  const { acquire, release } = lock;
  acquire();
  try {
    return work();
  } finally {
    release();
  }
}
