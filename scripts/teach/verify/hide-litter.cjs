// Loaded before an example, so that what a file manager leaves in a folder does not change its output.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");

const LITTER = /(^|[\\/])(\.DS_Store|\._[^\\/]*|Thumbs\.db|desktop\.ini)$/i;

/** @template {string | Buffer | fs.Dirent} Entry @param {Entry[]} entries @returns {Entry[]} */
const tidy = (entries) => entries.filter((entry) => !LITTER.test(String(entry.name ?? entry)));

const { readdir, readdirSync } = fs;
const readdirLater = fs.promises.readdir;
fs.readdirSync = (...args) => tidy(readdirSync(...args));
fs.promises.readdir = (...args) => readdirLater(...args).then(tidy);
fs.readdir = (...args) =>
  readdir(...args.slice(0, -1), (error, entries) => args.at(-1)(error, entries && tidy(entries)));
syncBuiltinESMExports();
