function partial<Given extends unknown[], Rest extends unknown[], Result>(
  fn: (...args: [...Given, ...Rest]) => Result,
  ...given: Given
): (...rest: Rest) => Result {
  return (...rest) => fn(...given, ...rest);
}

const logLine = (service: string, level: string, text: string): string =>
  `[${service}] ${level}: ${text}`;

const fromShop = partial(logLine, "shop");
const shopWarning = partial(logLine, "shop", "warning");

console.log(fromShop("info", "open for orders"));
console.log(shopWarning("two teapots left"));
