// Each level is finished before the next begins, as happens when the comment
// that has waited longest is taken first, as by `shift`.
// Fails: test finishes with one reply
export type Comment = { id: number; replies: Comment[] };
export type Row = { id: number; depth: number };

export function readingOrder(thread: Comment): Row[] {
  const rows: Row[] = [];
  const waiting = [{ comment: thread, depth: 0 }];
  for (let next = waiting.shift(); next; next = waiting.shift()) {
    rows.push({ id: next.comment.id, depth: next.depth });
    for (const reply of next.comment.replies) {
      waiting.push({ comment: reply, depth: next.depth + 1 });
    }
  }
  return rows;
}
