import { existsSync } from "node:fs";

console.log("config found:", existsSync("config/runner.json"));
