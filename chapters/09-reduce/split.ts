const sum = (ns: readonly number[]) => ns.reduce((a, b) => a + b, 0);
const mean = (ns: readonly number[]) => sum(ns) / ns.length;

const north = [10, 20, 30];
const south = [100];
const west: number[] = [];
const all = [...north, ...south, ...west];

console.log("sum:", sum(all), sum([sum(north), sum(south), sum(west)]));
console.log("mean:", mean(all), mean([mean(north), mean(south)]));
