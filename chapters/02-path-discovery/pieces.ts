import path from "node:path";

console.log(path.posix.join("/srv/shop", "/etc/hosts"));
console.log(path.posix.resolve("/srv/shop", "/etc/hosts"));
console.log(path.posix.relative("/srv/shop/src", "/srv/shop/logs"));
console.log(path.posix.dirname("romantest.ts"));
console.log(path.posix.dirname("/"));
