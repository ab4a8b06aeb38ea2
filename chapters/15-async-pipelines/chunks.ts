async function* download(): AsyncGenerator<string> {
  yield "200 /home\n404 /o";
  yield "ld\n200 /shop";
}

for await (const chunk of download()) {
  console.log(chunk.split("\n"));
}
