const passed = (outcome: string): boolean => outcome === "ok";

const monday = ["ok", "FAIL", "ok"];
const tuesday: string[] = [];

console.log("some:", monday.some(passed), "every:", monday.every(passed));
console.log("some:", tuesday.some(passed), "every:", tuesday.every(passed));
