import { todo } from "foldlings/kit";

/**
 * Ping all of the hosts at once, and keep those that give true, in their
 * order. A ping that rejects counts as false. No loops.
 */
export async function reachable(
  hosts: readonly string[],
  ping: (host: string) => Promise<boolean>,
): Promise<string[]> {
  return todo();
}
