// Both methods are called with no `this`: a method that is picked off its
// object leaves the object behind, even if an arrow calls it later.
// Fails: test error is called on its logger
export type Logger = {
  info(message: string): void;
  error(message: string): void;
};

export function writerFor(
  logger: Logger,
  status: number,
): (message: string) => void {
  const write = status >= 400 ? logger.error : logger.info;
  return (message) => write(message);
}
