import { settle } from "foldlings/kit";

// #region too-late
let open = 0;
let most = 0;

async function visit(page: string): Promise<string> {
  open += 1;
  most = Math.max(most, open);
  await settle();
  open -= 1;
  return page;
}

const visits = ["/home", "/shop", "/faq"].map(visit);
for (const pending of visits) await pending;

console.log("most at once:", most);
// #endregion
