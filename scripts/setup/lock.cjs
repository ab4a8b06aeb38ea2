const fs = require("node:fs");
const { setTimeout: pause } = require("node:timers/promises");

const BEAT_MS = 1000;
/** A process id alone proves nothing: ids are reused, and WSL and Windows each have their own. */
const SILENT_MS = 10_000;

/** @param {string} lock @returns {boolean} */
function take(lock) {
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

/** @param {string} lock @returns {boolean} */
function isAbandoned(lock) {
  try {
    if (Math.abs(Date.now() - fs.statSync(lock).mtimeMs) > SILENT_MS) return true;
    process.kill(Number(fs.readFileSync(lock, "utf8")), 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/**
 * Two first commands at once must not both install.
 * @param {string} lock @param {() => Promise<void>} work
 */
async function withLock(lock, work) {
  const release = () => fs.promises.rm(lock, { force: true });
  for (let waits = 0; !take(lock); waits++) {
    if (isAbandoned(lock)) await release();
    if (waits === 5) console.error("Waiting for another command to finish installing.");
    await pause(200);
  }
  const beat = setInterval(() => fs.utimes(lock, new Date(), new Date(), () => {}), BEAT_MS);
  try {
    await work();
  } finally {
    clearInterval(beat);
    await release();
  }
}

exports.withLock = withLock;
