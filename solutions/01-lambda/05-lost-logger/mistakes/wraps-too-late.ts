// The method has already left its object by the time the arrow calls it.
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
