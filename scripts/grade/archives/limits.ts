import { MB, UPLOAD_LIMITS } from "../../limits.ts";
import { Refusal } from "./items.ts";

type Limit = keyof typeof UPLOAD_LIMITS;
export type Limits = Readonly<Record<Limit, number>>;
/** Adds to a running total, and throws once that is past its limit. */
export type Spend = (limit: Limit, amount: number) => void;

const WORDS: Readonly<Record<Limit, (most: number) => string>> = {
  archiveBytes: (most) => `${most / MB} MB for one archive`,
  unpackedBytes: (most) => `${most / MB} MB when unpacked`,
  codeBytes: (most) => `${most / MB} MB of code`,
  entries: (most) => `${most.toLocaleString("en")} files`,
  codeFiles: (most) => `${most.toLocaleString("en")} files of code`,
  archives: (most) => `${most.toLocaleString("en")} archives`,
  archiveNesting: (most) => `${most} archives inside one another`,
  folderNesting: (most) => `${most} folders inside one another`,
};

export function requireWithin(limit: Limit, amount: number, limits: Limits = UPLOAD_LIMITS): void {
  if (amount > limits[limit])
    throw new Refusal(
      `This is over the limit of ${WORDS[limit](limits[limit])}. Ask for the zip that "npm run hand-in" makes.`,
    );
}

export function openBudget(limits: Limits = UPLOAD_LIMITS): Spend {
  const spent = new Map<Limit, number>();
  return (limit, amount) => {
    spent.set(limit, (spent.get(limit) ?? 0) + amount);
    requireWithin(limit, spent.get(limit) ?? 0, limits);
  };
}
