function* candidates(stem: string): Generator<string> {
  yield `${stem}.txt`;
  for (let n = 2; ; n++) yield `${stem}-${n}.txt`;
}

const taken = new Set(["report.txt", "report-2.txt"]);

for (const name of candidates("report")) {
  if (taken.has(name)) continue;
  console.log(`saving as ${name}`);
  break;
}
