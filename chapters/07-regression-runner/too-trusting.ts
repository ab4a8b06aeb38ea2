async function savesTheOrder() {
  throw new Error("the order was lost");
}

let result: Promise<void> | undefined;
try {
  result = savesTheOrder();
  console.log("saves the order ... ok");
} catch {
  console.log("saves the order ... FAIL");
}

await result?.catch((error) => console.log(`meanwhile: ${error}`));
