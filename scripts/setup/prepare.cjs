// biome-ignore-all lint/style/useTemplate lint/complexity/useArrowFunction: any Node must parse this file
var FLOOR = [20, 19];

/**
 * Checks Node's version, then installs and builds whatever is missing.
 * @returns {boolean} whether the tool can start
 */
function prepare() {
  var version = process.versions.node.split(".").map(Number);
  if (version[0] < FLOOR[0] || (version[0] === FLOOR[0] && version[1] < FLOOR[1])) {
    return refuse(
      "Foldlings needs Node " +
        FLOOR.join(".") +
        " or newer, and this is Node " +
        process.versions.node +
        ". Install a newer one from nodejs.org.",
    );
  }
  try {
    require("./freshness.cjs").ensureFresh();
    return true;
  } catch (error) {
    return refuse(error.message);
  }
}

/** @param {string} message @returns {false} */
function refuse(message) {
  console.error(message);
  process.exitCode = 2;
  return false;
}

exports.prepare = prepare;
if (require.main === module) prepare();
