#!/usr/bin/env node
// Plain old JavaScript, so that any Node can get as far as the version check.
if (require("./setup/prepare.cjs").prepare()) require("../dist/cli.cjs");
