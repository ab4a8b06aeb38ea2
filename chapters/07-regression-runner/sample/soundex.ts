const SOUNDS = ["AEIOUY", "BFPV", "CGJKQSXZ", "DT", "L", "MN", "R"];

const digit = (letter: string) =>
  SOUNDS.findIndex((letters) => letters.includes(letter));

/** A letter and three digits, shared by words that sound alike. */
export function soundex(word: string): string {
  const [first, ...rest] = word.toUpperCase().replace(/[^A-Z]/g, "");
  if (first === undefined) return "0000";
  // H and W are silent. A vowel has no digit, but it does separate repeats.
  const digits = [first, ...rest.filter((letter) => !"HW".includes(letter))]
    .map(digit)
    .filter((n, index, all) => index > 0 && n > 0 && n !== all[index - 1]);
  return `${first}${digits.join("")}000`.slice(0, 4);
}
