// The lock's methods lose their `this`, as any method does when it is taken off
// its object and called alone.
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
