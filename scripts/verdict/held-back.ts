const ES2023: string =
  "Answers are held to ES2023, so that they run on Node 20, and no setting changes that. Write it another way.";
const NO_BROWSER: string = "Answers run in Node, which has no page. Do without it.";

/** The compiler's codes for "change your target library" and its kin. */
const NEWER_LIBRARY: readonly number[] = [1501, 2550, 2583];
const NEEDS_DOM: number = 2584;
const ITERATOR_HELPER: RegExp =
  /^Property '(map|filter|take|drop|flatMap|reduce|toArray|forEach|some|every|find)' does not exist on type '(Generator|(Array|Map|Set|String|RegExpString|Iterable)Iterator|IteratorObject)<|^'Iterator' only refers to a type/;

/** Words for a complaint about what answers may not use, where the compiler's advice cannot help. */
export function heldBack({
  code,
  reasons: [reason = ""],
}: {
  readonly code: number;
  readonly reasons: readonly string[];
}): { readonly reason: string; readonly advice: string } | undefined {
  const isNewer = NEWER_LIBRARY.includes(code) || ITERATOR_HELPER.test(reason);
  if (!isNewer && code !== NEEDS_DOM) return undefined;
  return {
    reason: reason.replace(/ Do you need to .*/s, ""),
    advice: isNewer ? ES2023 : NO_BROWSER,
  };
}

/** Whether a problem's advice is one of the above. It explains the tests that then throw. */
export function isHeldBack({ advice }: { readonly advice?: string }): boolean {
  return advice === ES2023 || advice === NO_BROWSER;
}
