import { toolPath } from "../../system/tool.ts";
import { BUNDLES, type BundleName } from "../data.ts";
import { bundle } from "./bundle.ts";
import { compilerAsset } from "./compiler.ts";
import { asset, deliver, type SiteFile } from "./files.ts";

/** The parts of a site that are the same for every course. */
export interface Assets {
  readonly files: readonly SiteFile[];
  readonly style: string;
  readonly script: string;
  readonly compiler: string;
  readonly bundles: Readonly<Record<BundleName, string>>;
}

const ENTRIES: Readonly<Record<BundleName, string>> = {
  editor: "editing/editor.ts",
  runner: "judging/runner.ts",
  search: "reading/search.ts",
  download: "saving/download.ts",
};

export async function buildAssets(): Promise<Assets> {
  // A worker cannot be started from a file:// address, so its source travels as a string.
  const libraries = await bundle("../../harness/answer-libraries.ts", { globalName: "exported" });
  const worker = await bundle("test-worker/main.ts", {
    keepNames: true,
    define: {
      ANSWER_LIBRARIES_SOURCE: JSON.stringify(libraries),
      // The port of node:path asks for these.
      "process.cwd": "workingFolder",
      "process.env": "{}",
      "process.platform": '"linux"',
    },
    inject: [toolPath("scripts", "book", "client", "test-worker", "working-folder.ts")],
  });
  const onDemand = async (name: BundleName): Promise<readonly [BundleName, SiteFile]> => {
    const define = { WORKER_SOURCE: JSON.stringify(name === "runner" ? worker : "") };
    const code = await bundle(ENTRIES[name], { globalName: "exported", define });
    return [name, asset(name, "js", `(()=>{${code}${deliver("exported")}})();\n`)];
  };
  const [style, script, bundles, compiler] = await Promise.all([
    bundle("styles/book.css", { loader: { ".woff2": "dataurl" } }).then((css) =>
      asset("book", "css", css),
    ),
    bundle("main.ts").then((code) => asset("book", "js", code)),
    Promise.all(BUNDLES.map(onDemand)),
    compilerAsset(),
  ]);
  return {
    files: [style, script, compiler, ...bundles.map(([, file]) => file)],
    style: style[0],
    script: script[0],
    compiler: compiler[0],
    bundles: Object.fromEntries(bundles.map(([name, [url]]) => [name, url])) as Assets["bundles"],
  };
}
