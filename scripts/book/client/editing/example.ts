import type { SourceFiles } from "../../data.ts";
import { openWorkbench, type Placing } from "./workbench.ts";

/** A block may show one region of a file. The whole file is run, with the edit in that place. */
export function addExample(figure: HTMLElement): void {
  const { file = "", from = "0", to = "Infinity" } = figure.dataset;

  function setting(files: SourceFiles): Placing {
    const lines = files[file]?.split("\n") ?? [];
    const [above, below] = [lines.slice(0, Number(from)), lines.slice(Number(to))];
    return { file, before: [...above, ""].join("\n"), after: ["", ...below].join("\n") };
  }

  openWorkbench(figure, {
    setting,
    action: {
      label: "Run",
      async run({ runner, files, code, result, signal }) {
        const { before, after } = setting(files);
        const show = (nodes: readonly Node[]): void => result.replaceChildren(...nodes);
        await runner.runExample({ ...files, [file]: before + code + after }, file, signal, show);
      },
    },
  });
}
