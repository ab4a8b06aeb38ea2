import path, { type PlatformPath } from "node:path";

const fileNameBy = (rules: PlatformPath) => (file: string) =>
  rules.basename(file);

const file = "C:\\shop\\romantest.ts";

console.log(fileNameBy(path.win32)(file));
console.log(fileNameBy(path.posix)(file));
console.log(path.win32.resolve("C:\\shop", "logs/today.txt"));
console.log(path.win32.relative("C:\\shop", "D:\\backup"));
