const NUMERALS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

const WELL_FORMED = /^M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;

/** Writes a whole number from 1 to 3999 in Roman numerals. */
export function toRoman(number: number): string {
  if (!Number.isInteger(number) || number < 1 || number > 3999) {
    throw new RangeError(`${number} is not a whole number from 1 to 3999`);
  }
  let roman = "";
  let rest = number;
  for (const [letters, value] of NUMERALS) {
    roman += letters.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return roman;
}

/** Reads a Roman numeral, in capitals and in its standard form. */
export function fromRoman(roman: string): number {
  if (roman === "" || !WELL_FORMED.test(roman)) {
    throw new RangeError(`"${roman}" is not a Roman numeral`);
  }
  let number = 0;
  let rest = roman;
  for (const [letters, value] of NUMERALS) {
    while (rest.startsWith(letters)) {
      number += value;
      rest = rest.slice(letters.length);
    }
  }
  return number;
}
