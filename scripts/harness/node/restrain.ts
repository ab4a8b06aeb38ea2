type Native = (...args: unknown[]) => unknown;

function guard(name: string, allows: (...args: unknown[]) => boolean, why: string): void {
  const original: Native | undefined = Reflect.get(process, name);
  const { apply } = Reflect;
  if (!original) return;
  Reflect.set(process, name, (...args: unknown[]) => {
    if (!apply(allows, undefined, args)) throw new Error(why);
    return apply(original, process, args);
  });
}

/** Closes the ways in which `process` reaches the checker, other answers or the channel. */
export function restrainProcess(onExit: (error: Error) => void): void {
  const { pid } = process;
  const ONLY_ITSELF = "An answer cannot signal another process.";
  // `process.kill` calls this, and so could an answer. Signal 0 only asks whether a process lives.
  guard("_kill", (target, signal) => target === pid || signal === 0, ONLY_ITSELF);
  guard("_debugProcess", () => false, ONLY_ITSELF);
  guard(
    "binding",
    (name) => typeof name === "string" && name !== "fs",
    "An answer cannot use Node's own bindings.",
  );
  process.exit = () => {
    const error = new Error("process.exit() was called");
    onExit(error);
    throw error;
  };
}
