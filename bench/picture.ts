// Draws docs/watch.svg from the screen of a real `watch` session.
import fs from "node:fs";
import path from "node:path";
import { spawn } from "@lydell/node-pty";
import xterm, { type IBufferCell, type IBufferLine } from "@xterm/headless";
import { solutionFile } from "../scripts/course/course.ts";
import { selectExercise } from "../scripts/course/names.ts";
import { writeFile } from "../scripts/system/files.ts";
import { escapeMarkup } from "../scripts/system/markup.ts";
import { toolPath } from "../scripts/system/tool.ts";
import { foldlings, freshCourse, withScratch } from "./courses.ts";
import { ENV, quit } from "./measure.ts";

const SIZE = { cols: 80, rows: 24 } as const;
const CELL = { width: 8.4, height: 19 } as const;
const MARGIN: number = 16;
const GIVE_UP_MS: number = 30_000;
const PALETTE: readonly string[] = "#000 #f88 #8d9 #ec7 #8bf #d9e #7cd #ddd".split(" ");
const WRONG_ANSWER: string = `export function oddNumbers(numbers: readonly number[]): number[] {
  return numbers.filter((n) => n % 2 === 1);
}
`;

function styleOf(cell: IBufferCell): string {
  const fill = (cell.isFgPalette() && PALETTE[cell.getFgColor() % 8]) || "#ddd";
  return `fill="${cell.isDim() ? "#999" : fill}"${cell.isBold() ? ' font-weight="bold"' : ""}`;
}

/** Each word is placed by itself, so that the columns line up in any font. */
function rowSvg(line: IBufferLine | undefined, row: number): string {
  const words: { column: number; style: string; text: string }[] = [];
  for (let column = 0; column < SIZE.cols; column++) {
    const cell = line?.getCell(column);
    if (!cell?.getChars().trim()) continue;
    const [last, style] = [words.at(-1), styleOf(cell)];
    if (last?.style === style && last.column + last.text.length === column)
      last.text += cell.getChars();
    else words.push({ column, style, text: cell.getChars() });
  }
  const y = MARGIN + (row + 0.75) * CELL.height;
  return words
    .map(({ column, style, text }) => {
      const [x, width] = [MARGIN + column * CELL.width, text.length * CELL.width];
      return `<text x="${x.toFixed(1)}" y="${y}" textLength="${width.toFixed(1)}" ${style}>${escapeMarkup(text)}</text>`;
    })
    .join("");
}

function screenSvg(lines: readonly (IBufferLine | undefined)[]): string {
  const [width, height] = [SIZE.cols * CELL.width, SIZE.rows * CELL.height].map(
    (size) => size + 2 * MARGIN,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<rect width="100%" height="100%" rx="8" fill="#1b1d21"/>
${lines.map(rowSvg).join("\n")}
</svg>
`;
}

async function capture(scratch: string): Promise<string> {
  const course = freshCourse(scratch);
  const exercise = selectExercise(course, "odd-numbers");
  for (const earlier of course.exercises.slice(0, course.exercises.indexOf(exercise)))
    fs.copyFileSync(solutionFile(earlier), earlier.answerFile);
  writeFile(exercise.answerFile, WRONG_ANSWER);

  const terminal = new xterm.Terminal({ ...SIZE, allowProposedApi: true });
  const lines = (): readonly (IBufferLine | undefined)[] =>
    Array.from({ length: SIZE.rows }, (_, row) => terminal.buffer.active.getLine(row));
  const { cwd, args } = foldlings(course, "watch");
  const env = { ...ENV, NO_COLOR: "", TERM: "xterm-256color" };
  const child = spawn(process.execPath, [...args], { cwd, env, ...SIZE });
  return new Promise<string>((resolve, reject) => {
    setTimeout(reject, GIVE_UP_MS, new Error("No verdict came")).unref();
    child.onData((data) =>
      terminal.write(data, () => {
        const text = lines().map((line) => line?.translateToString());
        if (/received.* done.*quit/s.test(text.join("\n"))) resolve(screenSvg(lines()));
      }),
    );
  }).finally(() => quit(child));
}

const file: string = toolPath("docs", "watch.svg");
writeFile(file, await withScratch(capture));
console.log(`Wrote ${path.relative(process.cwd(), file)}`);
