const readings: (number | undefined)[] = [3, undefined, 0, -2];

console.log(readings.filter(Boolean));
console.log(readings.filter((reading) => reading !== undefined));
