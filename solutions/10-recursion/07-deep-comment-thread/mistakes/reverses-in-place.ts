// The caller's `replies` are left backwards, because `reverse` works in place
// on the very array that it is called on.
// Fails: test leaves its input unchanged
export type Comment = { id: number; replies: Comment[] };
export type Row = { id: number; depth: number };

export function readingOrder(thread: Comment): Row[] {
  const rows: Row[] = [];
  const waiting = [{ comment: thread, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    rows.push({ id: next.comment.id, depth: next.depth });
    for (const reply of next.comment.replies.reverse()) {
      waiting.push({ comment: reply, depth: next.depth + 1 });
    }
  }
  return rows;
}
