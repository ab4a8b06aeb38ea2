// The first layer is put on first, so it ends up on the inside.
// Fails: test the first layer is the outermost
export type Handler = (request: string) => string;
export type Layer = (next: Handler) => Handler;

export function stackLayers(layers: readonly Layer[]): Layer {
  return (handler) => layers.reduce((next, layer) => layer(next), handler);
}
