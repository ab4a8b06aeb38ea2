import { FileError, UserError } from "../system/errors.ts";
import { readJson } from "../system/json.ts";
import { GRADEBOOK, type Gradebook } from "./gradebook.ts";
import { byStudent } from "./people/find-people.ts";

type Shard = NonNullable<Gradebook["shard"]>;

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UserError(`"${text}" is not a shard. Write --shard 2/4 for the second of four.`);
}

export function inShard<T>(items: readonly T[], shard: Shard | undefined): readonly T[] {
  return items.filter((_, index) => shard === undefined || index % shard.count === shard.index - 1);
}

function settingsOf({ shard, students, notes, ...settings }: Gradebook): string {
  return JSON.stringify([settings, shard?.count]);
}

/** Joins a whole set of shards. A missing one would drop students without a word, so it is refused. */
export function mergeShards(files: readonly string[]): Gradebook {
  const shards = files.map((file) => ({
    file,
    book: readJson(file, GRADEBOOK, "Run that shard again."),
  }));
  const first = shards[0];
  if (!first?.book.shard)
    throw new FileError(
      first?.file ?? "",
      "This is not a shard. Merge only the outputs of grade --shard.",
    );
  const odd = shards.find(({ book }) => settingsOf(book) !== settingsOf(first.book));
  if (odd)
    throw new FileError(
      odd.file,
      `This was graded with another course or other options than ${first.file}. Run it again.`,
    );
  const { count } = first.book.shard;
  for (let index = 1; index <= count; index++) {
    const found = shards.filter(({ book }) => book.shard?.index === index).length;
    if (found !== 1)
      throw new UserError(
        `Shard ${index}/${count} is ${found === 0 ? "missing" : "given twice"}. Name each shard once.`,
      );
  }
  const students = shards.flatMap(({ book }) => book.students).sort(byStudent);
  const twice = students.find(({ student }, index) => student === students[index + 1]?.student);
  if (twice)
    throw new UserError(
      `${twice.student} is in two shards. Run every shard on the same folder of submissions.`,
    );
  return { ...first.book, shard: undefined, students };
}
