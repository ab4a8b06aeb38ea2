const names = ["a-test.ts", "b-test.ts", "c-test.ts", "d-test.ts"];
const pattern = /test\.ts$/g;

console.log(names.filter((name) => pattern.test(name)));
