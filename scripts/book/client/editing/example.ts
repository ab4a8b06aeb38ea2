import { openWorkbench } from "./workbench.ts";

/** A block may show one region of a file. The whole file is run, with the edit in that place. */
export function addExample(figure: HTMLElement): void {
  const { file = "", from = "0", to = "Infinity" } = figure.dataset;
  openWorkbench(figure, {
    action: {
      label: "Run",
      async run({ runner, files, code, result, signal }) {
        const lines = files[file]?.text.split("\n") ?? [];
        const text = lines.toSpliced(Number(from), Number(to) - Number(from), code).join("\n");
        const show = (nodes: readonly Node[]): void => result.replaceChildren(...nodes);
        await runner.runExample({ files, file, text, signal }, show);
      },
    },
  });
}
