const digits = ["1", "2", "3"];

console.log(digits.map(parseInt));
console.log(digits.map((text) => parseInt(text, 10)));
