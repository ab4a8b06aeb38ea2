import { escapeMarkup } from "../../system/markup.ts";
import { urlOf } from "../output/files.ts";
import type { Page } from "./page.ts";

/** A lesson with its exercises, or an appendix. */
export interface Unit {
  readonly page: Page;
  readonly exercises: readonly Page[];
}

/** Listing every chapter on every page would make a site grow as the square of its chapters. */
const SIDEBAR_UNITS: number = 32;

export function unitsOf(pages: readonly Page[]): readonly Unit[] {
  const units: { page: Page; exercises: Page[] }[] = [];
  for (const page of pages) {
    if (page.entry.kind === "exercise") units.at(-1)?.exercises.push(page);
    else if (page.entry.kind !== "front") units.push({ page, exercises: [] });
  }
  return units;
}

function link(page: Page, exercises: readonly Page[], current?: Page): string {
  const ids = exercises.map(({ entry, stamp }) => `${entry.exercise?.id}:${stamp}`).join(" ");
  const progress =
    ids === "" ? "" : `<span class="progress" data-exercises="${escapeMarkup(ids)}"></span>`;
  return (
    `<a href="${urlOf(page.entry.name)}"${page === current ? ' aria-current="page"' : ""}>` +
    `<span class="number">${page.entry.number}</span> <span class="name">${page.title}</span>${progress}</a>`
  );
}

function unitItem({ page, exercises }: Unit, current?: Page): string {
  const isOpen = exercises.length > 0 && page.entry.chapter === current?.entry.chapter;
  const items = isOpen ? exercises.map((each) => `<li>${link(each, [each], current)}</li>`) : [];
  return `<li>${link(page, isOpen ? [] : exercises, current)}${isOpen ? `<ol>${items.join("")}</ol>` : ""}</li>`;
}

/** The units under the names of their parts. Only the current chapter shows its exercises. */
export function contentsList(units: readonly Unit[], current?: Page): string {
  const partAt = (index: number): string | undefined => units[index]?.page.entry.part;
  return units
    .map((unit, index) => {
      const part = partAt(index);
      const opens = index === 0 || part !== partAt(index - 1);
      const closes = index === units.length - 1 || part !== partAt(index + 1);
      const heading = part === undefined ? "" : `<p class="part">${escapeMarkup(part)}</p>`;
      return `${opens ? `${heading}<ol>` : ""}${unitItem(unit, current)}${closes ? "</ol>" : ""}`;
    })
    .join("\n");
}

export function sidebar(units: readonly Unit[], position: number, current?: Page): string {
  const first = Math.max(0, Math.min(position - SIDEBAR_UNITS / 2, units.length - SIDEBAR_UNITS));
  const all = units.length > SIDEBAR_UNITS ? '<a href="index.html#Contents">All chapters</a>' : "";
  return `<nav id="Sidebar" class="contents" aria-label="Chapters" popover>
${contentsList(units.slice(first, first + SIDEBAR_UNITS), current)}
<div class="extras" lang="en">${all}<a href="print.html">The whole book, to print</a></div>
</nav>`;
}

export function onThisPage({ headings }: Page): string {
  const items = headings
    .filter(({ depth }) => depth === 2 || depth === 3)
    .map(({ id, depth, label }) => `<li class="depth-${depth}"><a href="#${id}">${label}</a></li>`);
  if (items.length < 2) return "";
  return `<nav class="on-page" aria-label="On this page"><p class="label" lang="en">On this page</p><ul>${items.join("")}</ul></nav>\n`;
}

export function pager(previous: Page | undefined, next: Page | undefined): string {
  const turn = (page: Page | undefined, rel: string, label: string): string =>
    page
      ? `<a rel="${rel}" href="${urlOf(page.entry.name)}"><span class="label" lang="en">${label}</span> <span>${page.entry.number} ${page.title}</span></a>`
      : "";
  // Unlike arrows, these marks turn round by themselves on a page that reads from the right.
  const links = turn(previous, "prev", "‹ Previous") + turn(next, "next", "Next ›");
  return links && `<nav class="pager" aria-label="Previous and next">${links}</nav>`;
}
