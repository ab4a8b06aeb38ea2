// The layers nest in the wrong order: a fold from the left applies the first
// layer first, which leaves it innermost.
// Fails: test the first layer is the outermost
export type Handler = (path: string) => string;
export type Middleware = (next: Handler) => Handler;

export function wrapAll(
  layers: readonly Middleware[],
  handler: Handler,
): Handler {
  return layers.reduce((inner, layer) => layer(inner), handler);
}
