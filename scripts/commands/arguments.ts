import type { Command, Option } from "commander";
import { UserError } from "../system/errors.ts";

/** An npmrc may hold these for npm's own sake, so they say nothing of what was typed. */
const NPMS_OWN: RegExp = /^--(yes|timeout=\d+)$/;

/** The option as it was typed, if npm took it for a setting of its own. */
function swallowed({ long = "", negate }: Option, env: NodeJS.ProcessEnv): string | undefined {
  const value = env[`npm_config_${long.slice(2).replaceAll("-", "_")}`];
  if (long === "--verbose") return env.npm_config_loglevel === "verbose" ? long : undefined;
  if (negate || value === undefined || value === "") return undefined;
  return value === "true" ? long : `${long}=${value}`;
}

/** PowerShell drops the `--` of `npm run check -- --json`, and npm then keeps the options. */
function takenByNpm(command: Command, env: NodeJS.ProcessEnv): readonly string[] {
  return command.options.flatMap((option) => {
    const typed = swallowed(option, env);
    if (typed === undefined || NPMS_OWN.test(typed)) return [];
    if (option.required === typed.includes("=")) return [typed];
    if (!option.required) return [];
    throw new UserError(
      `npm kept ${typed} for itself, because it saw no "--" before it. PowerShell drops that.\n` +
        `Nothing was done. Put it in quotes: npm run ${command.name()} "--" ${typed} …`,
    );
  });
}

/** The arguments as the user meant them, whichever package manager and shell passed them on. */
export function intendedArguments(
  program: Command,
  given: readonly string[],
  env: NodeJS.ProcessEnv,
): readonly string[] {
  const [name = "", ...rest] = given;
  const command = program.commands.find((each) => each.name() === name);
  if (!command) return given;
  // pnpm passes on the `--` that npm needs, after which options would be read as names.
  const isOption = (word: string): boolean =>
    /^(-h|--help)$/.test(word) ||
    command.options.some(({ short, long }) => [short, long].includes(word.split("=")[0]));
  const words = rest[0] === "--" && rest.some(isOption) ? rest.slice(1) : rest;
  const mayBeTaken = env.npm_lifecycle_event === name && !words.some(isOption);
  return [name, ...words, ...(mayBeTaken ? takenByNpm(command, env) : [])];
}
