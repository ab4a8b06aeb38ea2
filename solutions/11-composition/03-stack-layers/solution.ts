export type Handler = (request: string) => string;
export type Layer = (next: Handler) => Handler;

export function stackLayers(layers: readonly Layer[]): Layer {
  // This is compose, with a handler as the value. The last layer is put on
  // first, which leaves the first layer on the outside.
  return (handler) => layers.reduceRight((next, layer) => layer(next), handler);
}
