import * as v from "valibot";

export interface Language {
  readonly lang: string;
  readonly dir: "ltr" | "rtl";
}

export const ENGLISH: Language = { lang: "en", dir: "ltr" };

/** `Intl.Locale` has a direction too, but under a name that differs between versions of Node. */
const RIGHT_TO_LEFT: RegExp = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;
const WRITE_A_TAG: string = "write a language tag, such as ar or pt-BR";

function isTag(text: string): boolean {
  try {
    // A name such as "Arabic" is well formed, but no browser knows it.
    return new Intl.Locale(text).language.length <= 3;
  } catch {
    return false;
  }
}

/** The settings that any page may have. */
export const LANGUAGE_SETTINGS = {
  lang: v.optional(v.pipe(v.string(WRITE_A_TAG), v.check(isTag, WRITE_A_TAG))),
  dir: v.optional(v.picklist(["ltr", "rtl"], "write ltr or rtl")),
} as const;

export function languageOf({ lang, dir }: Partial<Language>, inherited: Language): Language {
  if (lang === undefined) return { lang: inherited.lang, dir: dir ?? inherited.dir };
  const { script = "" } = new Intl.Locale(lang).maximize();
  return { lang, dir: dir ?? (RIGHT_TO_LEFT.test(script) ? "rtl" : "ltr") };
}
