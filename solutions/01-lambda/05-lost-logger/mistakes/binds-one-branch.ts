// `info` keeps its logger, but `error` is called apart from it and so has no
// `this`.
// Fails: test error is called on its logger
export type Logger = {
  info(message: string): void;
  error(message: string): void;
};

export function writerFor(
  logger: Logger,
  status: number,
): (message: string) => void {
  return status >= 400 ? logger.error : logger.info.bind(logger);
}
