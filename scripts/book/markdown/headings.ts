import GithubSlugger from "github-slugger";
import type { Token } from "marked";
import type { Lexed } from "../../course/markdown/lex.ts";
import { type AnyToken, tokensOf } from "../../course/markdown/tokens.ts";
import { escapeMarkup } from "../../system/markup.ts";
import { plainText } from "./text.ts";

/** A heading's id, and a second one if published links may know it by that. */
export type HeadingIds = readonly [id: string, alias?: string];

/** The words of a heading, as HTML. GitHub takes `<T>` for a tag, and drops it. */
function wordsOf(tokens: readonly Token[], withTags: boolean): string {
  return (tokens as readonly AnyToken[])
    .map((token) => {
      if (token.type === "html" || token.type === "image") return "";
      if (token.type === "foreignTag" && !withTags) return "";
      if ("tokens" in token && token.tokens) return wordsOf(token.tokens, withTags);
      if (token.type === "text") return token.text.replaceAll("<", "&lt;");
      return escapeMarkup("text" in token ? token.text : token.raw);
    })
    .join("");
}

/** The book's own ids, which sites have published. They differ from GitHub's on `²` and `&eacute;`. */
function createOwnSlugger(): (tokens: readonly Token[]) => string {
  const repeats = new Map<string, number>();
  return (tokens) => {
    const base =
      wordsOf(tokens, true)
        .replace(/&(amp|lt|gt|quot|nbsp|#39);/g, (_, name) => (name === "nbsp" ? " " : "&"))
        .trim()
        .normalize()
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, "")
        .replaceAll(" ", "-") || "section";
    let slug = base;
    while (repeats.has(slug)) {
      const count = (repeats.get(base) ?? 0) + 1;
      repeats.set(base, count);
      slug = `${base}-${count}`;
    }
    repeats.set(slug, 0);
    return slug;
  };
}

/** Gives each heading of a page the id that GitHub would, unless that is another's own. */
export function createHeadingIds(whole: Lexed): (tokens: readonly Token[]) => HeadingIds {
  const [ownSlug, foresee, github] = [createOwnSlugger(), createOwnSlugger(), new GithubSlugger()];
  const taken = new Set(tokensOf(whole.lines, "heading").map(([{ tokens }]) => foresee(tokens)));
  return (tokens) => {
    const own = ownSlug(tokens);
    const wanted = github.slug(plainText(wordsOf(tokens, false)));
    taken.add(own);
    if (wanted === "" || taken.has(wanted)) return [own];
    return [wanted, own];
  };
}
