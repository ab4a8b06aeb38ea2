console.log(0.1 + 0.2, 19.99 * 100);
console.log(2 ** 53 + 1 === 2 ** 53);
console.log(3_000_000_000 & ~0b1111);

console.log(2n ** 53n + 1n);
console.log(7n / 2n, -7n / 2n);
console.log(BigInt("1999") * BigInt(3));
