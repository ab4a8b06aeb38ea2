export type Handler = (request: string) => string;
export type Layer = (next: Handler) => Handler;

/**
 * Join layers into one, with the first outermost. This works: rewrite it with
 * no loop and no reassignment, leaving the list unchanged. Each layer is called
 * once for each handler, not once for each request.
 *
 * @example stackLayers([a, b])(handler) // the same as a(b(handler))
 */
export function stackLayers(layers: readonly Layer[]): Layer {
  return (handler) => {
    let wrapped = handler;
    for (let index = layers.length - 1; index >= 0; index--) {
      wrapped = layers[index](wrapped);
    }
    return wrapped;
  };
}
