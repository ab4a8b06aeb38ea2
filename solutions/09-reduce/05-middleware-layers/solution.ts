export type Handler = (path: string) => string;
export type Middleware = (next: Handler) => Handler;

export function wrapAll(
  layers: readonly Middleware[],
  handler: Handler,
): Handler {
  // A layer needs its inner handler first, so the last layer goes on first.
  return layers.reduceRight((inner, layer) => layer(inner), handler);
}
