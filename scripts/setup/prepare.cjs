// biome-ignore-all lint/style/useTemplate lint/complexity/useArrowFunction: any Node must parse this file

/** Earlier releases cannot `require` an ES module. @param {string} version @returns {boolean} */
function isSupported(version) {
  var parts = version.split(".").map(Number);
  return (
    parts[0] > 22 || (parts[0] === 22 && parts[1] >= 12) || (parts[0] === 20 && parts[1] >= 19)
  );
}

/** Node 22.12 warns each time that it does so, which is nothing that a user can act on. */
function hideRequireWarning() {
  var emit = process.emitWarning.bind(process);
  process.emitWarning = function (warning, type, code, origin) {
    if (!/is loading ES Module/.test(warning)) emit(warning, type, code, origin);
  };
}

/**
 * Checks Node's version, then installs and builds whatever is missing.
 * @param {import("./needs.cjs").Need} need
 * @param {() => void} start
 */
function prepare(need, start) {
  if (!isSupported(process.versions.node)) {
    return refuse(
      "Foldlings needs Node 20.19 or newer (but not 21.0 to 22.11), and this is Node " +
        process.versions.node +
        ". Install a newer one from nodejs.org.",
    );
  }
  hideRequireWarning();
  require("./freshness.cjs")
    .ensureFresh(need)
    .then(start, function (error) {
      refuse(error.message);
    });
}

/** @param {string} message */
function refuse(message) {
  console.error(message);
  process.exitCode = 2;
}

exports.prepare = prepare;
if (require.main === module) prepare(process.argv[2] || "tool", function () {});
