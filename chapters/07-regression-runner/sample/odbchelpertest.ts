import assert from "node:assert/strict";
import { connectionString } from "./odbchelper.ts";

const settings = { server: "db", uid: "sa" };

export const tests = [
  {
    title: "joins settings with semicolons",
    run: () => assert.equal(connectionString(settings), "server=db;uid=sa"),
  },
  {
    title: "is empty for no settings",
    run: () => assert.equal(connectionString({}), ""),
  },
];
