const tags = new Set(["sale"]);
console.log(Object.keys(tags));

const shared = Object.getOwnPropertyNames(Object.getPrototypeOf(tags));
console.log(shared.includes("has"), shared.includes("add"));

const defaults = { port: 80 };
const server = Object.create(defaults);
server.host = "example.com";
console.log(Object.keys(server), server.port);
