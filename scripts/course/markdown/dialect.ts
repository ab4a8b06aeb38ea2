import { getDefaults, Hooks, type MarkedOptions, Tokenizer, type Tokens } from "marked";
import cjkFriendly from "marked-cjk-friendly";
import { maskFormulas, readBlockFormula, readInlineFormula } from "./dollars.ts";
import { NOTE_START, readNote, readNoteMark } from "./notes.ts";
import type { ForeignTag } from "./tokens.ts";

const BLOCK_TAG: RegExp = /^ {0,3}(?:<details(?: open)?>|<\/details>|<!--[\s\S]*?-->)[ \t]*\n*/i;
const INLINE_TAG: RegExp = /^(?:<\/?(?:details|summary|kbd|sub|sup)>|<br ?\/?>|<!--[\s\S]*?-->)/i;
const ANY_TAG: RegExp =
  /^<\/?[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)*\s*\/?>/i;

const CJK: RegExp = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\uFF00-\uFFEF]/u;
const { tokenizer: cjk } = cjkFriendly();

/** A note or a formula may begin on the line below a paragraph. */
const INTERRUPTION: RegExp = new RegExp(String.raw`\n(?:${NOTE_START.source}| {0,3}\$\$)`);
const PARAGRAPH_END: RegExp = new RegExp(String.raw`\n\n|${INTERRUPTION.source}`);

class CourseTokenizer extends Tokenizer {
  /** Asked at every delimiter, so a long paragraph must be searched only once. */
  private readonly searched: Map<string, boolean> = new Map();

  private hasCjk(text: string): boolean {
    const found = this.searched.get(text) ?? CJK.test(text);
    this.searched.set(text, found);
    return found;
  }

  override html(source: string): Tokens.HTML | undefined {
    const [raw] = BLOCK_TAG.exec(source) ?? [];
    return raw ? { type: "html", raw, text: raw.trim(), block: true, pre: false } : undefined;
  }

  override tag(source: string): Tokens.Tag | undefined {
    const [raw] = INLINE_TAG.exec(source) ?? [];
    if (!raw) return undefined;
    return { type: "html", raw, text: raw, block: false, inLink: false, inRawBlock: false };
  }

  /** An `=` on a line of its own in a formula underlines nothing. */
  override lheading(source: string): Tokens.Heading | undefined {
    const [raw] = this.rules.block.lheading.exec(source) ?? [];
    return raw === undefined || INTERRUPTION.test(raw) ? undefined : super.lheading(source);
  }

  /** The extension replaces marked's rules, so it is kept to the text that needs it. */
  override emStrong(
    ...args: Parameters<Tokenizer["emStrong"]>
  ): Tokens.Em | Tokens.Strong | undefined {
    const [source, masked] = args;
    if (!/^[*_]/.test(source)) return undefined;
    return (this.hasCjk(masked) && cjk?.emStrong?.apply(this, args)) || super.emStrong(...args);
  }

  /** One tilde is a range or an estimate, as in `3~5`. Only two strike out. */
  override del(...args: Parameters<Tokenizer["del"]>): Tokens.Del | undefined {
    const [source, masked] = args;
    if (!source.startsWith("~~")) return undefined;
    return (this.hasCjk(masked) && cjk?.del?.apply(this, args)) || super.del(...args);
  }
}

function readForeignTag(source: string): ForeignTag | undefined {
  const [raw] = ANY_TAG.exec(source) ?? [];
  return raw === undefined || INLINE_TAG.test(raw) ? undefined : { type: "foreignTag", raw };
}

function interruptionIn(source: string): number | undefined {
  const found = PARAGRAPH_END.exec(source);
  return found && found[0] !== "\n\n" ? found.index + 1 : undefined;
}

/** GitHub's Markdown with its footnotes and formulas, and with only a few tags taken for HTML. */
export function dialect(): MarkedOptions {
  return {
    ...getDefaults(),
    tokenizer: new CourseTokenizer(),
    hooks: Object.assign(new Hooks(), { emStrongMask: maskFormulas }),
    extensions: {
      renderers: {},
      childTokens: {},
      block: [readNote, readBlockFormula],
      startBlock: [interruptionIn],
      inline: [readNoteMark, readInlineFormula, readForeignTag],
      startInline: [(source) => source.indexOf("$")],
    },
  };
}
