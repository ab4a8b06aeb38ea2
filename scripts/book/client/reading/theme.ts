import { button } from "../dom.ts";
import { recall, remember } from "../saving/storage.ts";

const root: HTMLElement = document.documentElement;

export function restoreTheme(): void {
  const saved = recall("theme");
  if (saved) root.dataset.theme = saved;
}

function otherTheme(): string {
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  return (root.dataset.theme ?? preferred) === "dark" ? "light" : "dark";
}

export function themeButton(): HTMLElement {
  const toggle = button(
    "",
    () => {
      root.dataset.theme = otherTheme();
      remember("theme", root.dataset.theme);
    },
    "theme",
  );
  toggle.title = "Switch between light and dark";
  toggle.setAttribute("aria-label", toggle.title);
  return toggle;
}
