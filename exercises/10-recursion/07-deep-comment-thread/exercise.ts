export type Comment = { id: number; replies: Comment[] };
export type Row = { id: number; depth: number };

function rowsFrom(comment: Comment, depth: number): Row[] {
  const below = comment.replies.flatMap((reply) => rowsFrom(reply, depth + 1));
  return [{ id: comment.id, depth }, ...below];
}

/**
 * List each comment, followed by everything beneath it, with its depth. Make it
 * work for a thread 50,000 replies deep, and leave the input unchanged.
 */
export function readingOrder(thread: Comment): Row[] {
  return rowsFrom(thread, 0);
}
