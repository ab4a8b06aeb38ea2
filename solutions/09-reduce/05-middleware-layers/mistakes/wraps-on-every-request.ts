// All the layers are applied afresh for each request, so one with something to
// remember, such as a cache, would never fill.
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
