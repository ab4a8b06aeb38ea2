// Only the outermost layer is applied once: the wrapping of the others is put
// off until a request comes, and is repeated for each.
// Fails: test applies each layer once
export type Handler = (path: string) => string;
export type Middleware = (next: Handler) => Handler;

export function wrapAll(
  layers: readonly Middleware[],
  handler: Handler,
): Handler {
  if (layers.length === 0) return handler;
  const [outermost, ...rest] = layers;
  return outermost((path) => wrapAll(rest, handler)(path));
}
