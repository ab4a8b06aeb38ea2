type Closable = { close: () => unknown };

const isClosable = (value: unknown): value is Closable =>
  typeof value === "object" &&
  value !== null &&
  "close" in value &&
  typeof value.close === "function";

const log = { close: () => console.log("log closed") };
const shop = { open: "09:00", close: "17:30" };
const things: unknown[] = [log, shop, null, 42];

for (const thing of things.filter(isClosable)) thing.close();
