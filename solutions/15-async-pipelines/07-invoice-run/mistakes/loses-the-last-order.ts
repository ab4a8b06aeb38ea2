// The last order is lost: an order is yielded when the next one starts, and the
// last has no next.
// Fails: test readOrders groups neighbours
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export type Product =
  | { kind: "part"; pence: number }
  | { kind: "kit"; contents: readonly Product[] };
export type Lookup = (sku: string) => Promise<Product | undefined>;

export type Item = { line: number; sku: string; quantity: string };
export type Order = { id: string; items: readonly Item[] };

export type Reason = "bad quantity" | "unknown product" | "lookup failed";
export type Problem = { line: number; reason: Reason };
export type Invoice = Result<
  { id: string; pence: number },
  { id: string; problems: Problem[] }
>;

const sum = (numbers: readonly number[]): number =>
  numbers.reduce((a, b) => a + b, 0);

export function priceOf(product: Product): number {
  return product.kind === "part"
    ? product.pence
    : sum(product.contents.map(priceOf));
}

export async function* readOrders(
  lines: AsyncIterable<string>,
): AsyncGenerator<Order> {
  let open: { id: string; items: Item[] } | undefined;
  let line = 0;
  for await (const text of lines) {
    line += 1;
    if (text === "") continue;
    const [id, sku, quantity] = text.split(",");
    if (open?.id !== id) {
      if (open) yield open;
      open = { id, items: [] };
    }
    open.items.push({ line, sku, quantity });
  }
}

function memoize(lookup: Lookup): Lookup {
  const cache = new Map<string, Promise<Product | undefined>>();
  return (sku) => {
    const pending = cache.get(sku) ?? lookup(sku);
    cache.set(sku, pending);
    return pending;
  };
}

async function costOf(
  { line, sku, quantity }: Item,
  lookup: Lookup,
): Promise<Result<number, Problem>> {
  const fail = (reason: Reason): Result<never, Problem> => ({
    ok: false,
    error: { line, reason },
  });
  const count = Number(quantity);
  if (!/^\d+$/.test(quantity) || count < 1) return fail("bad quantity");
  try {
    const product = await lookup(sku);
    if (!product) return fail("unknown product");
    return { ok: true, value: priceOf(product) * count };
  } catch {
    return fail("lookup failed");
  }
}

function toInvoice(
  id: string,
  costs: readonly Result<number, Problem>[],
): Invoice {
  const problems = costs.flatMap((cost) => (cost.ok ? [] : [cost.error]));
  const pence = sum(costs.flatMap((cost) => (cost.ok ? [cost.value] : [])));
  return problems.length === 0
    ? { ok: true, value: { id, pence } }
    : { ok: false, error: { id, problems } };
}

export async function* invoices(
  lines: AsyncIterable<string>,
  lookup: Lookup,
): AsyncGenerator<Invoice> {
  const cached = memoize(lookup);
  for await (const { id, items } of readOrders(lines)) {
    const costs = await Promise.all(items.map((item) => costOf(item, cached)));
    yield toInvoice(id, costs);
  }
}
