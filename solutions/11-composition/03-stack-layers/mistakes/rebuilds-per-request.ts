// The fold is inside the handler, so every request gets new layers, and any
// cache or counter in them starts again.
// Fails: test sets each layer up once
export type Handler = (request: string) => string;
export type Layer = (next: Handler) => Handler;

export function stackLayers(layers: readonly Layer[]): Layer {
  return (handler) => (request) =>
    layers.reduceRight((next, layer) => layer(next), handler)(request);
}
