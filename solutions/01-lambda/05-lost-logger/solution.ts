export type Logger = {
  info(message: string): void;
  error(message: string): void;
};

export function writerFor(
  logger: Logger,
  status: number,
): (message: string) => void {
  // Each arrow calls its method with the logger before the dot, so `this` is
  // right however the arrow itself is called.
  if (status >= 400) return (message) => logger.error(message);
  return (message) => logger.info(message);
}
