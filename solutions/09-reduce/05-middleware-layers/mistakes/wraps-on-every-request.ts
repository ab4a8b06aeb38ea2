// The layers are rebuilt for each request, so a cache would never fill.
// Fails: test applies each layer once
export type Handler = (path: string) => string;
export type Middleware = (next: Handler) => Handler;

export function wrapAll(
  layers: readonly Middleware[],
  handler: Handler,
): Handler {
  return (path) =>
    layers.reduceRight((inner, layer) => layer(inner), handler)(path);
}
