#!/usr/bin/env node
// biome-ignore-all lint/complexity/useArrowFunction: any Node must get as far as the version check
var need = /^(render|serve)$/.test(process.argv[2]) ? "book" : "tool";
require("./setup/prepare.cjs").prepare(need, function () {
  require("../dist/cli.cjs");
});
