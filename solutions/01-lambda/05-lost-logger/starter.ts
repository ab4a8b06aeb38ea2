export type Logger = {
  info(message: string): void;
  error(message: string): void;
};

/**
 * Repair this. The function that it returns should log through `error` for a
 * status of 400 or more, and through `info` otherwise, even when those
 * methods use `this`. Leave the logger's methods as they are.
 *
 * @example writerFor(logger, 503)("down") // does logger.error("down")
 */
export function writerFor(
  logger: Logger,
  status: number,
): (message: string) => void {
  return status >= 400 ? logger.error : logger.info;
}
