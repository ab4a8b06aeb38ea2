import type { AnswerFiles, Section } from "../data.ts";
import { all, button, element, reporting } from "./dom.ts";
import { addAnswer } from "./editing/answer.ts";
import { addExample } from "./editing/example.ts";
import { load, loadBundle, settings } from "./load.ts";
import { addCopyButton } from "./reading/copy.ts";
import { showProgress } from "./reading/progress.ts";
import { addStepper } from "./reading/stepper.ts";
import { restoreTheme, themeButton } from "./reading/theme.ts";
import { savedAnswer } from "./saving/answers.ts";

const TURNS: Readonly<Record<string, string>> =
  document.dir === "rtl"
    ? { ArrowLeft: "next", ArrowRight: "prev" }
    : { ArrowLeft: "prev", ArrowRight: "next" };

/** Opens at once, so that what is typed while the index loads is not lost. */
function createSearch(): () => void {
  const input = element("input", {
    type: "search",
    "aria-label": "Search the book",
    placeholder: "Search the book",
  });
  const results = element("div", { class: "results" });
  const dialog = element("dialog", { class: "search", "aria-label": "Search" });
  dialog.append(
    element(
      "div",
      { class: "field" },
      input,
      button("Close", () => dialog.close()),
    ),
    results,
  );
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest("a"))) dialog.close();
  });
  document.body.append(dialog);
  let connected = false;
  return () => {
    dialog.showModal();
    input.select();
    reporting(results, async () => {
      const [{ connectSearch }, sections] = await Promise.all([
        loadBundle("search"),
        load<readonly Section[]>(settings.sections),
      ]);
      if (!connected) connectSearch(dialog, input, results, sections);
      connected = true;
    });
  };
}

function downloadControl(): readonly HTMLElement[] {
  const status = element("div", { role: "status" });
  const download = async (): Promise<void> => {
    const [{ downloadAnswers }, files] = await Promise.all([
      loadBundle("download"),
      load<AnswerFiles>(settings.answerFiles),
    ]);
    status.replaceChildren();
    downloadAnswers(files, savedAnswer);
  };
  return [button("Download my answers", () => reporting(status, download)), status];
}

function onKey(event: KeyboardEvent, openSearch: () => void): void {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (altKey || ctrlKey || metaKey || !(target instanceof Element)) return;
  if (target.closest("input, dialog[open], .cm-editor")) return;
  if (key === "/") {
    event.preventDefault();
    openSearch();
  } else if (TURNS[key] && !shiftKey && !target.closest("figure, .table, .formula")) {
    // Within a figure or a table the arrows scroll it.
    all(`.pager [rel=${TURNS[key]}]`)[0]?.click();
  }
}

function start(): void {
  const openSearch = createSearch();
  const search = button("Search", openSearch, "find");
  search.setAttribute("aria-keyshortcuts", "/");
  all(".bar")[0]?.append(search, themeButton());
  all(".extras")[0]?.append(...downloadControl());
  document.addEventListener("keydown", (event) => onKey(event, openSearch));

  const isPrintPage = all(".whole").length > 0;
  for (const figure of all(".listing:not(.output)")) {
    if (!isPrintPage && figure.matches(".example")) addExample(figure);
    else if (!isPrintPage && figure.matches(".answer")) addAnswer(figure);
    else addCopyButton(figure, () => figure.querySelector("pre")?.textContent ?? "");
  }
  for (const figure of all(".diagram")) addStepper(figure);

  showProgress();
  for (const change of ["storage", "pageshow"]) addEventListener(change, showProgress);
  const [sidebar, here] = [all("#Sidebar")[0], all("#Sidebar [aria-current]")[0]];
  if (sidebar && here) sidebar.scrollTop = here.offsetTop - sidebar.clientHeight / 2;
}

// Before the first paint, so that a dark page never flashes white.
restoreTheme();
document.addEventListener("DOMContentLoaded", start);
