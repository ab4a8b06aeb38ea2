import { ENGLISH, type Language } from "../../course/language.ts";
import { escapeMarkup } from "../../system/markup.ts";
import type { PageSettings } from "../data.ts";
import { withoutTags } from "../markdown/text.ts";
import type { Assets } from "../output/assets.ts";
import { urlOf } from "../output/files.ts";
import { contentsList, onThisPage, type Unit } from "./navigation.ts";
import type { Page } from "./page.ts";

export interface Frame {
  /** The book's title and the page's, as HTML. */
  readonly book: string;
  readonly title?: string;
  readonly language?: Language;
  readonly assets: Assets;
  readonly settings: PageSettings;
  readonly sidebar: string;
}

const KINDS = { front: "", lesson: "Chapter", exercise: "Exercise", appendix: "Appendix" } as const;
const ICON: string = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M2 1h7l5 5v9H2z" fill="#1d6a73"/><path d="M9 1v5h5z" fill="#9ad4d6"/></svg>',
);

function languageAttributes({ lang, dir }: Language): string {
  return `lang="${escapeMarkup(lang)}" dir="${dir}"`;
}

export function framed(frame: Frame, main: string): string {
  const { book, title, language = ENGLISH, assets, settings, sidebar } = frame;
  return `<!doctype html>
<html ${languageAttributes(language)} data-settings="${escapeMarkup(JSON.stringify(settings))}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${withoutTags(title === undefined ? book : `${title} · ${book}`)}</title>
<link rel="icon" href="data:image/svg+xml,${ICON}">
<link rel="stylesheet" href="${assets.style}">
<script src="${assets.script}"></script>
</head>
<body>
<header class="bar">
<a class="skip" href="#Main" lang="en">Skip to the text</a>
<button class="menu" type="button" popovertarget="Sidebar" lang="en">Contents</button>
<a class="book" href="index.html">${book}</a>
</header>
${sidebar}
<main id="Main">
${main}
</main>
</body>
</html>
`;
}

export function placeOf({ entry }: Page): string {
  return `${KINDS[entry.kind]} ${entry.number}`.trim();
}

function article(page: Page, html: string): string {
  const place = placeOf(page);
  return `<article class="${page.entry.kind}">${place && `<p class="label place" lang="en">${place}</p>`}\n${html}</article>\n`;
}

function contents(units: readonly Unit[]): string {
  return `<div class="contents"><h2 id="Contents">Contents</h2>\n${contentsList(units)}</div>\n`;
}

export function pageBody(page: Page, units: readonly Unit[]): string {
  const { kind } = page.entry;
  if (kind === "front") return article(page, page.html + contents(units));
  if (kind === "exercise") return article(page, page.html);
  return article(
    page,
    page.html.replace("</h1>\n", (end) => end + onThisPage(page)),
  );
}

/** Every page in one. Ids take their page's name, so that they stay distinct and links still work. */
export function wholeBook(pages: readonly Page[], units: readonly Unit[]): string {
  const names = new Set(pages.map(({ entry }) => urlOf(entry.name)));
  const section = (page: Page): string => {
    const own = urlOf(page.entry.name);
    const html = (page.html + (page.entry.kind === "front" ? contents(units) : ""))
      .replace(/<details class="reference">.*?<\/details>/gs, "")
      .replace(/<details( class="\w+")?>/g, "<details$1 open>")
      .replace(
        /<(h[1-6]|span|a|li) id="/g,
        (_, tag: string) => `<${tag} id="${escapeMarkup(page.entry.name)}:`,
      )
      .replace(/ href="([^"#?]*)[^"#]*(?:#([^"]*))?"/g, (whole, name: string, id?: string) =>
        names.has(name || own) ? ` href="#${name || own}${id ? `:${id}` : ""}"` : whole,
      );
    return `<div id="${escapeMarkup(page.entry.name)}" ${languageAttributes(page.language)}>${article(page, html)}</div>\n`;
  };
  return `<div class="whole">\n${pages.map(section).join("")}</div>`;
}
