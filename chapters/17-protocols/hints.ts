const probe = {
  [Symbol.toPrimitive](hint: string): number {
    console.log("asked for", hint);
    return 7;
  },
};

console.log(`${probe}`);
console.log(Number(probe) * 2);
// @ts-expect-error TypeScript allows no arithmetic on an object
console.log(probe + 1);
