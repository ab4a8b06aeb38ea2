import { type BuildOptions, build } from "esbuild";
import { toolPath } from "../../system/tool.ts";
import { BUNDLES, type BundleName } from "../data.ts";
import { asset, deliver, type SiteFile } from "./files.ts";

/** The parts of a site that are the same for every course. */
export interface Assets {
  readonly files: readonly SiteFile[];
  readonly style: string;
  readonly script: string;
  readonly bundles: Readonly<Record<BundleName, string>>;
}

const ENTRIES: Readonly<Record<BundleName, string>> = {
  editor: "editing/editor.ts",
  runner: "judging/runner.ts",
  search: "reading/search.ts",
  download: "saving/download.ts",
};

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

export async function buildAssets(): Promise<Assets> {
  // A worker cannot be started from a file:// address, so its source travels as a string.
  const libraries = await bundle("../../harness/answer-libraries.ts", { globalName: "exported" });
  const worker = await bundle("test-worker/main.ts", {
    keepNames: true,
    define: { ANSWER_LIBRARIES_SOURCE: JSON.stringify(libraries) },
  });
  const onDemand = async (name: BundleName): Promise<readonly [BundleName, SiteFile]> => {
    const define = { WORKER_SOURCE: JSON.stringify(name === "runner" ? worker : "") };
    const code = await bundle(ENTRIES[name], { globalName: "exported", define });
    return [name, asset(name, "js", `(()=>{${code}${deliver("exported")}})();\n`)];
  };
  const [style, script, bundles] = await Promise.all([
    bundle("styles/book.css", { loader: { ".woff2": "dataurl" } }).then((css) =>
      asset("book", "css", css),
    ),
    bundle("main.ts").then((code) => asset("book", "js", code)),
    Promise.all(BUNDLES.map(onDemand)),
  ]);
  return {
    files: [style, script, ...bundles.map(([, file]) => file)],
    style: style[0],
    script: script[0],
    bundles: Object.fromEntries(bundles.map(([name, [url]]) => [name, url])) as Assets["bundles"],
  };
}
