function* mirrors(): Generator<string> {
  try {
    yield "example.com";
  } catch (error) {
    console.log(`generator caught ${error}`);
    yield "example.org";
  }
}

const hosts = mirrors();
console.log(hosts.next().value);
console.log(hosts.throw(new Error("timed out")).value);

try {
  hosts.throw(new Error("refused"));
} catch (error) {
  console.log(`caller caught ${error}`);
}
