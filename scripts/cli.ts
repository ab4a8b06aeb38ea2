import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { intendedArguments } from "./commands/arguments.ts";
import { define, handledBy, numberBetween } from "./commands/wiring.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "./limits.ts";
import { ignoreClosedPipe, reportFatal } from "./report/fatal.ts";

const program: Command = new Command("foldlings")
  .description("Learn functional programming in TypeScript, or teach it.")
  .version(manifest.version)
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

const lines = (): Option =>
  new Option("--lines", "print each problem as file:line:column: message, for an editor");

define(program, "check [name...]", "judge your answers", "check odd-numbers -v")
  .option("--solutions", "judge the reference solutions instead")
  .option("--strict", "count an untouched exercise as a failure")
  .option("--json", "print the verdicts as JSON")
  .addOption(lines().conflicts(["json", "verbose"]))
  .option("--junit <file>", "also write the verdicts as JUnit XML")
  .option("-v, --verbose", "list every test and every problem")
  .addOption(timeout())
  .option("--no-cache", "judge again what has not changed")
  .action(handledBy(() => import("./commands/check.ts")));

define(program, "watch [name]", "judge the current exercise at every save", "watch filter")
  .option("--poll", "look for saves on a timer, where the file system sends no events")
  .addOption(lines())
  .addOption(timeout())
  .action(handledBy(() => import("./commands/watch.ts")));

define(
  program,
  "trace [name]",
  "show each step that your answer takes on one call",
  "trace odd-numbers",
  'trace odd-numbers --call "oddNumbers([-3, 4])"',
)
  .option("--call <expression>", "trace this, and not the call that fails or the task's example")
  .option("--json", "print the steps as JSON")
  .action(handledBy(() => import("./commands/trace.ts")));

define(program, "list [name...]", "show the state of each exercise", "list filter --json")
  .option("--json", "print the list as JSON")
  .action(handledBy(() => import("./commands/list.ts")));

define(program, "hint [name]", "show one more hint", "hint odd-numbers").action(
  handledBy(() => import("./commands/hint.ts")),
);

define(program, "solution <name>", "show the reference solution beside your answer", "solution 3.1")
  .option("-y, --yes", "do not ask, even if the exercise has not passed")
  .action(handledBy(() => import("./commands/solution.ts")));

define(
  program,
  "reset [name...]",
  "go back to the starter, keeping a backup",
  "reset odd-numbers",
  "reset --undo",
)
  .option("--all", "reset every exercise")
  .option("--undo", "bring back what the last reset replaced")
  .option("-y, --yes", "do not ask first")
  .action(handledBy(() => import("./commands/reset.ts")));

define(program, "hand-in", "make one zip of your answers, to upload", "hand-in --out ../week-1.zip")
  .option("--out <file>", "where to write it", "answers.zip")
  .action(handledBy(() => import("./commands/hand-in.ts")));

const book = (command: Command): Command =>
  command
    .option("--chapters <name...>", "only these chapters, such as 1-7 or filter,map")
    .option("--solutions", "include the reference solutions");

book(define(program, "render", "write the HTML book", "render --out public --chapters 1-7"))
  .option("--out <folder>", "where to write it (default: site/)")
  .action(handledBy(() => import("./commands/render.ts")));

book(define(program, "serve", "show the book, and reload it at every save", "serve --port 8080"))
  .option("--port <number>", "the port, or 0 for any free one", numberBetween(0, 65535, true), 3000)
  .action(handledBy(() => import("./commands/serve.ts")));

define(program, "verify [chapter...]", "prove that a course is sound", "verify filter --fix")
  .option("--fix", "rewrite stale lesson blocks, and create missing answers from starters")
  .addOption(timeout())
  .action(handledBy(() => import("./commands/verify.ts")));

define(
  program,
  "new <kind> <name...>",
  "add a chapter or an exercise, as a small working example",
  "new chapter parsing",
  "new exercise parsing split-fields",
).action(handledBy(() => import("./commands/new.ts")));

define(
  program,
  "handout <dir>",
  "write a student's copy, with no solutions",
  "handout ../week-1 --chapters 1-3",
)
  .option("--chapters <name...>", "only these chapters")
  .action(handledBy(() => import("./commands/handout.ts")));

const marking = (command: Command): Command =>
  command
    .option("--chapters <name...>", "only these chapters")
    .option("--partial", "give credit for tests that pass, beyond those that the starter passes")
    .option(
      "--seed <number>",
      "vary the generated inputs (default: one that no handout gives away)",
      numberBetween(-(2 ** 31), 2 ** 31 - 1, true),
    )
    .option("--show-hidden", "show students how they failed the hidden tests")
    .addOption(timeout());

const gradebook = (command: Command): Command =>
  command
    .requiredOption("--out <dir>", "where to write the gradebook and the feedback")
    .option("--roster <file>", "your platform's gradebook, to write back as import.csv")
    .option("--column <name>", "the column of the roster to fill in")
    .option("--out-of <points>", "scale the marks in the roster", numberBetween(0.01, 1_000_000));

gradebook(
  marking(
    define(
      program,
      "grade <dir-or-zip>",
      "grade a platform's download, or a folder of submissions",
      "grade ../submissions --out ../grades --partial",
      'grade ../submissions.zip --out ../grades --roster ../class.csv --column "Week 1"',
    ),
  ),
)
  .option("--shard <i/n>", "grade only one share of the class, to merge later")
  .option("--gradescope", "also write results.json, for one submission")
  .option("--no-cache", "grade again what has not changed")
  .action(handledBy(() => import("./commands/grade.ts")));

gradebook(
  define(
    program,
    "merge <dir...>",
    "join the outputs of grade --shard",
    "merge shard-1 shard-2 --out ../grades",
  ),
).action(handledBy(() => import("./commands/merge.ts")));

marking(
  define(
    program,
    "gradescope <file.zip>",
    "build an autograder to upload to Gradescope",
    "gradescope ../autograder.zip --chapters 1-3",
  ),
).action(handledBy(() => import("./commands/gradescope.ts")));

define(program, "init <dir>", "make a workspace with this course in it", "init my-foldlings")
  .option("--empty", "start a course of your own instead")
  .action(handledBy(() => import("./commands/init.ts")));

define(
  program,
  "update",
  "bring in newer lessons, tests and exercises, and keep every answer",
  "update",
)
  .option("--from <dir>", "a newer package, clone or handout")
  .action(handledBy(() => import("./commands/update.ts")));

process.stdout.on("error", ignoreClosedPipe);
Promise.resolve()
  .then(() =>
    program.parseAsync(intendedArguments(program, process.argv.slice(2), process.env), {
      from: "user",
    }),
  )
  .catch((error: unknown) => {
    process.exitCode = reportFatal(error);
  });
