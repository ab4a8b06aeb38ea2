import { Command, Option } from "commander";
import { define, handledBy, numberBetween } from "./commands/wiring.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "./limits.ts";
import { ignoreClosedPipe, reportFatal } from "./report/fatal.ts";

const program: Command = new Command("foldlings")
  .description("Learn functional programming in TypeScript, or teach it.")
  .addHelpText(
    "after",
    "\nA name is an id (odd-numbers), a chapter (filter), a number (3.1) or a path.",
  )
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

const timeout = (): Option =>
  new Option("--timeout <seconds>", "time limit for one exercise")
    .argParser(numberBetween(0.01, 3600))
    .default(DEFAULT_TIMEOUT_SECONDS);

define(program, "check [name...]", "judge your answers", "check odd-numbers -v")
  .option("--solutions", "judge the reference solutions instead")
  .option("--strict", "count an untouched exercise as a failure")
  .option("--json", "print the verdicts as JSON")
  .option("--junit <file>", "also write the verdicts as JUnit XML")
  .option("-v, --verbose", "list every test and every problem")
  .addOption(timeout())
  .option("--no-cache", "judge again what has not changed")
  .action(handledBy(() => import("./commands/check.ts")));

define(program, "verify [chapter...]", "prove that a course is sound", "verify filter --fix")
  .option("--fix", "rewrite stale lesson blocks, and create missing answers from starters")
  .addOption(timeout())
  .action(handledBy(() => import("./commands/verify.ts")));

process.stdout.on("error", ignoreClosedPipe);
await program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFatal(error);
});
