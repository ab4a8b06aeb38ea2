import assert from "node:assert/strict";
import { methodsOf } from "./apihelper.ts";

const door = { open() {}, close() {}, colour: "green" };

export const tests = [
  {
    title: "lists methods and leaves out data",
    run: () => assert.deepEqual(methodsOf(door), ["close", "open"]),
  },
  {
    title: "sees the methods of a built-in",
    run: () => assert.ok(methodsOf(Math).includes("floor")),
  },
];
