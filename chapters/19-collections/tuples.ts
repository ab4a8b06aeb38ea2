type Pair = readonly [host: string, port: number];
const pair: Pair = ["example.com", 80];

// @ts-expect-error labels are for the reader, and are not properties
console.log(pair[0], pair.host);

const [host, port] = pair;
const plain = Object.freeze({ host, port });
const secure = { ...plain, port: 443 };
console.log(plain, secure);

const visited = new Set([pair]);
console.log(visited.has(["example.com", 80]));
