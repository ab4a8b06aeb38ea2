// Some replies, such as those with siblings, cost a nested call each, so a deep
// thread with branches overflows the stack.
// Fails: test copes with a thread 50,000 replies deep
export type Comment = { id: number; replies: Comment[] };
export type Row = { id: number; depth: number };

export function readingOrder(thread: Comment): Row[] {
  const rows: Row[] = [];
  function visit(comment: Comment, depth: number): void {
    rows.push({ id: comment.id, depth });
    while (comment.replies.length === 1) {
      comment = comment.replies[0];
      depth += 1;
      rows.push({ id: comment.id, depth });
    }
    for (const reply of comment.replies) visit(reply, depth + 1);
  }
  visit(thread, 0);
  return rows;
}
