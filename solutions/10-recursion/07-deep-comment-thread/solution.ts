export type Comment = { id: number; replies: Comment[] };
export type Row = { id: number; depth: number };

export function readingOrder(thread: Comment): Row[] {
  const rows: Row[] = [];
  // Each entry holds what a frame on the call stack held: the two arguments.
  const waiting = [{ comment: thread, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { comment, depth } = next;
    rows.push({ id: comment.id, depth });
    // Last in is first out, so the first reply has to go on last.
    for (const reply of comment.replies.toReversed()) {
      waiting.push({ comment: reply, depth: depth + 1 });
    }
  }
  return rows;
}
