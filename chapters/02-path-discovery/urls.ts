import { fileURLToPath } from "node:url";

const url = "file:///home/you/my%20caf%C3%A9/menu.ts";

console.log(new URL(url).pathname);
// The option asks for the same answer on every system. Normally, leave it out.
console.log(fileURLToPath(url, { windows: false }));
