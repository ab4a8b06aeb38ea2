import { createCssVariablesTheme, createHighlighterCore, type ThemedToken } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { type BundledLanguage, bundledLanguages } from "shiki/langs";
import { KB } from "../../limits.ts";
import { escapeMarkup } from "../../system/markup.ts";

export interface Highlighter {
  /** Loads the grammars that a page's fences name, and no others. */
  readonly prepare: (markdown: string) => Promise<void>;
  readonly highlight: (code: string, language: string) => string;
}

/** A grammar's patterns can take minutes over generated or minified code. */
const LONGEST_BLOCK: number = 50 * KB;
const LONGEST_LINE: number = 400;
const THEME: string = "book";

/** The theme gives each token a role. The style sheet colours it, in light, dark and the editor. */
function tokenHtml({ content, color = "" }: ThemedToken): string {
  const role = /^var\(--token-([a-z]+)/.exec(color)?.[1];
  const text = escapeMarkup(content);
  return role && content.trim() !== "" ? `<span class="t-${role}">${text}</span>` : text;
}

function isKnown(language: string): language is BundledLanguage {
  return Object.hasOwn(bundledLanguages, language);
}

export async function createHighlighter(): Promise<Highlighter> {
  const shiki = await createHighlighterCore({
    themes: [createCssVariablesTheme({ name: THEME, variablePrefix: "--" })],
    engine: createOnigurumaEngine(import("shiki/wasm")),
  });
  const loaded = new Set<string>();
  // With this, `serve` highlights only the blocks that a save has changed.
  const done = new Map<string, string>();

  function colour(code: string, lang: string): string {
    const limits = { tokenizeMaxLineLength: LONGEST_LINE, tokenizeTimeLimit: 0 };
    const lines = shiki.codeToTokensBase(code, { lang, theme: THEME, ...limits });
    return lines.map((line) => line.map(tokenHtml).join("")).join("\n");
  }

  return {
    async prepare(markdown) {
      for (const [, name = ""] of markdown.matchAll(/(?:```|~~~)[ \t]*([\w+#-]+)/g)) {
        const language = name.toLowerCase();
        if (loaded.has(language) || !isKnown(language)) continue;
        await shiki.loadLanguage(bundledLanguages[language]);
        loaded.add(language);
      }
    },
    highlight(code, name) {
      const language = name.toLowerCase();
      if (!loaded.has(language) || code.length > LONGEST_BLOCK) return escapeMarkup(code);
      const key = `${language}\n${code}`;
      const html = done.get(key) ?? colour(code, language);
      done.set(key, html);
      return html;
    },
  };
}
