import { ObjectStore, PairStore } from "./stores/two.ts";

// #region use
for (const stock of [new PairStore<number>(), new ObjectStore<number>()]) {
  stock.update(Object.entries({ mug: 4, kettle: 0 }));
  console.log(stock.size, stock.has("kettle"), stock.has("piano"));
}
// #endregion
