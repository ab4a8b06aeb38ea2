const fs = require("node:fs");

const TRIES = 40;
const PAUSE_MS = 50;

/**
 * On Windows a scanner or an indexer holds a new file open for a moment, which denies a rename.
 * @param {string} from @param {string} to @param {number} triesLeft
 */
function rename(from, to, triesLeft = TRIES) {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (triesLeft === 0 || !["EPERM", "EACCES", "EBUSY"].includes(error.code)) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    rename(from, to, triesLeft - 1);
  }
}

exports.rename = rename;
