const terms = ["10", "3", "2"];
console.log(terms.reduce((left, term) => `(${left} - ${term})`));
console.log(terms.reduceRight((right, term) => `(${term} - ${right})`));

const numbers = [10, 3, 2];
console.log(numbers.reduce((left, n) => left - n));
console.log(numbers.reduceRight((right, n) => n - right));
