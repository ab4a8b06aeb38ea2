const numbers = [1, 2, 3, 5, 9, 10, 256, -3];

console.log(numbers.filter((n) => n % 2 === 1));
console.log(-3 % 2);
