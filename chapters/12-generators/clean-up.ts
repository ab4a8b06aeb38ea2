function* lines(file: string): Generator<string, void> {
  console.log(`open ${file}`);
  try {
    yield "first line";
    yield "second line";
  } finally {
    console.log(`close ${file}`);
  }
}

for (const _line of lines("a.log")) break;

const b = lines("b.log");
b.next();
b.return();

const c = lines("c.log");
c.next();
