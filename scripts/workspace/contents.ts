import path from "node:path";
import {
  appendixFiles,
  type Chapter,
  type Course,
  type Exercise,
  fixturesFolder,
  frontPageFile,
  handoutStarterFile,
  starterFile,
} from "../course/course.ts";
import { diagnosesText, handoutDiagnosesFile, knownMistakes } from "../course/diagnoses.ts";
import { answerSupport, testSupport } from "../course/imported-files.ts";
import { needsNoteFile, solutionNeeds } from "../course/solution-needs.ts";
import { allNamesIn, filesBelow, isFile, isLitter, readBytes, readText } from "../system/files.ts";
import { jsonText } from "../system/json.ts";
import { isWithin, relativePath } from "../system/paths.ts";
import { toolPath } from "../system/tool.ts";

/** Files by their path from a workspace's root, with forward slashes. */
export type Contents = ReadonlyMap<string, Buffer>;

const GIT_FILES: Readonly<Record<string, string>> = {
  // npm leaves these two out of a package, so they cannot be copied from one.
  ".gitignore": "node_modules/\n/dist/\n/site/\n.foldlings/\n/.installing\n/answers.zip\n",
  ".gitattributes": "* text=auto eol=lf\n",
};

/** A course's data may include dot files such as `.env`. */
function dataNames(folder: string): readonly string[] {
  return allNamesIn(folder).filter(
    (name) => !isLitter(name.replace(/^\.(?![_#]|DS_Store|git$)/, "")),
  );
}

function copies(root: string, files: readonly string[]): Contents {
  return new Map(
    files.flatMap((file) => {
      const bytes = readBytes(file);
      return bytes ? [[relativePath(root, file), bytes] as const] : [];
    }),
  );
}

function json(value: unknown): Buffer {
  return Buffer.from(jsonText(value));
}

/** The package and its lock, without what only the tool's maintainers need. */
function packageFiles(root: string): Contents {
  const whole = JSON.parse(readText(path.join(root, "package.json")));
  const { name, version, license, type, engines, bin, exports, scripts } = whole;
  const commands = Object.entries<string>(scripts).filter(([, command]) =>
    command.includes("launch.cjs"),
  );
  const manifest = {
    name,
    version,
    private: true,
    license,
    type,
    engines,
    bin,
    exports,
    scripts: Object.fromEntries(commands),
    dependencies: whole.dependencies,
    optionalDependencies: whole.optionalDependencies,
  };
  const lockFile = [
    path.join(root, "package-lock.json"),
    path.join(root, "dist", "lock.json"),
  ].find(isFile);
  if (lockFile === undefined) return new Map([["package.json", json(manifest)]]);
  const lock = JSON.parse(readText(lockFile));
  const needed = Object.entries<{ dev?: boolean }>(lock.packages)
    .filter(([, entry]) => !entry.dev)
    .map(([key, entry]) => [key, { ...entry, devDependencies: undefined }]);
  return new Map([
    ["package.json", json(manifest)],
    ["package-lock.json", json({ ...lock, packages: Object.fromEntries(needed) })],
  ]);
}

/** A workspace carries its own copy of the tool, so it depends on no registry and no other folder. */
export function toolContents(root: string, audience: "student" | "anyone"): Contents {
  const at = (...parts: readonly string[]): string => path.join(root, ...parts);
  // The templates hold the solution of every exercise that was scaffolded from them.
  const files = ["scripts", ".devcontainer", ".vscode", "docs"]
    .flatMap((folder) => filesBelow(at(folder)))
    .filter(
      (file) =>
        audience === "anyone" ||
        ![at("scripts", "templates"), at("docs")].some((folder) => isWithin(folder, file)),
    );
  return new Map([
    ...copies(root, [
      ...files,
      ...["LICENSE", "tsconfig.json", "vitest.config.ts"].map((name) => at(name)),
    ]),
    ...packageFiles(root),
    ...Object.entries(GIT_FILES).map(([name, text]) => [name, Buffer.from(text)] as const),
  ]);
}

function exerciseContents(root: string, exercise: Exercise, withSolutions: boolean): Contents {
  const { taskFile, testFile, answerFile, solutionFolder } = exercise;
  const starter = Buffer.from(readText(starterFile(exercise)));
  const solutions = withSolutions ? filesBelow(solutionFolder) : [];
  const imported = [
    ...testSupport(root, exercise, testFile),
    ...answerSupport(root, exercise, starterFile(exercise)),
    ...solutions.flatMap((file) => answerSupport(root, exercise, file)),
  ];
  const needs = solutions.length === 0 ? solutionNeeds(exercise) : undefined;
  const known = solutions.length === 0 ? knownMistakes(exercise) : [];
  return new Map([
    ...(known.length === 0
      ? []
      : [
          [
            relativePath(root, handoutDiagnosesFile(exercise)),
            Buffer.from(diagnosesText(known)),
          ] as const,
        ]),
    ...(needs === undefined
      ? []
      : [[relativePath(root, needsNoteFile(exercise)), Buffer.from(`${needs}\n`)] as const]),
    ...[taskFile, testFile].map(
      (file) => [relativePath(root, file), Buffer.from(readText(file))] as const,
    ),
    // Never the answer on disk, which may be someone's solution. It must come before the starter.
    [relativePath(root, answerFile), starter],
    ...(solutions.length === 0
      ? [[relativePath(root, handoutStarterFile(exercise)), starter] as const]
      : []),
    ...copies(root, [...filesBelow(fixturesFolder(exercise), dataNames), ...solutions]),
    ...copies(
      root,
      imported.filter((file) => path.basename(file) !== "exercise.ts"),
    ),
  ]);
}

/** Some or all of a course, with every answer at its starter. */
export function courseContents(
  course: Course,
  chapters: readonly Chapter[],
  withSolutions: boolean,
): Contents {
  const { root } = course;
  const bookEnds =
    chapters.length === course.chapters.length
      ? [frontPageFile(course), ...appendixFiles(course)]
      : [];
  return new Map([
    ...copies(root, [
      ...bookEnds,
      ...chapters.flatMap(({ folder }) => filesBelow(folder, dataNames)),
    ]),
    ...chapters
      .flatMap(({ exercises }) => exercises)
      .flatMap((exercise) => [...exerciseContents(root, exercise, withSolutions)]),
  ]);
}

export function readme(reader: "learner" | "author"): Contents {
  return new Map([
    [
      "README.md",
      Buffer.from(readText(toolPath("scripts", "templates", "readme", `${reader}.md`))),
    ],
  ]);
}
