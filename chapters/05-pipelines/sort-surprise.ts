const sizes = [10, 9, 1];
const sorted = sizes.sort();

console.log(sorted);
console.log(sizes);
