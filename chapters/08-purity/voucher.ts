const DAY = 24 * 60 * 60 * 1000;
const LETTERS = "ABCDEFGH";

function issueVoucher(now: number, random: () => number) {
  const letter = () => LETTERS[Math.floor(random() * LETTERS.length)];
  return {
    code: Array.from({ length: 4 }, letter).join(""),
    expires: new Date(now + 7 * DAY).toISOString(),
  };
}

const christmas = Date.parse("2030-12-25T00:00:00Z");

console.log(issueVoucher(christmas, () => 0));
console.log(issueVoucher(christmas, () => 0.999));
