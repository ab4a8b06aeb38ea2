// The method runs with a copy of the logger as its `this`, so whatever it sets
// never reaches the real logger.
// Fails: test this is the logger itself
export type Logger = {
  info(message: string): void;
  error(message: string): void;
};

export function writerFor(
  logger: Logger,
  status: number,
): (message: string) => void {
  const write = status >= 400 ? logger.error : logger.info;
  return write.bind({ ...logger });
}
