import { filter } from "./lazy/steps.ts";

// #region late
const times = [640, 85, 1200];
let threshold = 500;

const eager = times.filter((ms) => ms >= threshold);
const lazy = filter(times, (ms) => ms >= threshold);

threshold = 1000;
console.log(eager, [...lazy]);
// #endregion
