// Loaded before the tool. It kills the process at the KILL_AT-th change to the disk, half way
// through if that is a write. With KILL_AT=0 it only counts the changes.
const fs = require("node:fs");

let changes = 0;
for (const name of ["writeFileSync", "renameSync", "unlinkSync"]) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (++changes === Number(process.env.KILL_AT)) {
      if (name === "writeFileSync") original(args[0], args[1].slice(0, args[1].length >> 1));
      process.kill(process.pid, "SIGKILL");
    }
    return original(...args);
  };
}
process.on("exit", () => console.error(`changes: ${changes}`));
