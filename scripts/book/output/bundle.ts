import { type BuildOptions, build } from "esbuild";
import { toolPath } from "../../system/tool.ts";

/** Makes a classic script, or a style sheet, from a file of book/client/. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    // Packages are found from the tool's own folder upwards, wherever npm has put them.
    absWorkingDir: toolPath(),
    entryPoints: [toolPath("scripts", "book", "client", entry)],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    logLevel: "silent",
    tsconfigRaw: { compilerOptions: { strict: true } },
    // Node's own formatting, so that console.log prints what it prints in a terminal.
    alias: { "node:util": "node-inspect-extracted" },
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}
