import { type Command, InvalidArgumentError } from "commander";

/** A command's module. `run` takes the arguments, then the options, and gives the exit code. */
interface CommandModule {
  readonly run: (...args: never[]) => number | Promise<number>;
}

/** Loads a command only when it is the one asked for, which keeps every start quick. */
export function handledBy(
  load: () => Promise<CommandModule>,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    const { run } = await load();
    process.exitCode = await run(...(args as never[]));
  };
}

export function define(
  parent: Command,
  usage: string,
  description: string,
  ...examples: readonly string[]
): Command {
  const lines = examples.map((example) => `  foldlings ${example}`).join("\n");
  return parent
    .command(usage)
    .description(description)
    .addHelpText("after", `\nExample:\n${lines}`);
}

export function numberBetween(
  least: number,
  most: number,
  whole: boolean = false,
): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `Give a ${whole ? "whole " : ""}number from ${least} to ${most}.`,
    );
  };
}
