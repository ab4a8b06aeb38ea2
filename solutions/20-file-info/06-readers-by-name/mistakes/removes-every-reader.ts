// Too much is cut from a name with `Reader` in it twice: only the last is the
// suffix, and any other is part of the extension.
// Fails: test takes all that comes before the last Reader
export type Fields = Record<string, string | number>;

export type Reader = {
  tailSize: number;
  parse(tail: Uint8Array): Fields | undefined;
};

function isReader(value: unknown): value is Reader {
  return (
    typeof value === "object" &&
    value !== null &&
    "tailSize" in value &&
    typeof value.tailSize === "number" &&
    "parse" in value &&
    typeof value.parse === "function"
  );
}

export function findReaders(module: object): ReadonlyMap<string, Reader> {
  return new Map(
    Object.entries(module).flatMap(
      ([name, value]: [string, unknown]): [string, Reader][] => {
        const format = name.endsWith("Reader") && name.replaceAll("Reader", "");
        return format && isReader(value)
          ? [[`.${format.toLowerCase()}`, value]]
          : [];
      },
    ),
  );
}
