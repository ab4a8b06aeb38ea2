import { escapeMarkup } from "../../system/markup.ts";

export interface Figure {
  readonly kind: "code" | "output" | "example" | "answer";
  /** Highlighted, and so already HTML. */
  readonly code: string;
  readonly caption?: string;
  /** Becomes `data-` attributes, for the page's script. */
  readonly data?: Readonly<Record<string, string | number | undefined>>;
  readonly footer?: string;
}

export function figure({ kind, code, caption, data = {}, footer = "" }: Figure): string {
  const attributes = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` data-${name}="${escapeMarkup(String(value))}"`)
    .join("");
  const label =
    caption === undefined ? "" : `<figcaption><span>${escapeMarkup(caption)}</span></figcaption>`;
  return `<figure class="listing ${kind}"${attributes}>${label}<pre tabindex="0"><code>${code}</code></pre>${footer}</figure>\n`;
}

export function quoted(argument: string): string {
  return /^[\p{L}\p{N}_./-]+$/u.test(argument) ? argument : `"${argument}"`;
}

export function terminalNote(needs: string, command: string): string {
  return (
    `<p class="terminal">This needs Node, for <code>${escapeMarkup(needs)}</code>. ` +
    `In a terminal, run <code class="command">${escapeMarkup(command)}</code></p>`
  );
}
