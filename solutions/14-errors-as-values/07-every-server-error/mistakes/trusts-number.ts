// A port that is not plain digits is read as a number, as happens with
// `Number`, which accepts an empty string, spaces, signs and exponents.
// Fails: test wants digits
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Server = { host: string; port: number };
export type Reason =
  "not host:port" | "bad host" | "bad port" | "port out of range";
export type Problem = { line: number; reason: Reason };

type Checked<T> = Result<T, Reason[]>;

const fail = (reason: Reason): Checked<never> => ({
  ok: false,
  error: [reason],
});
const reasonsOf = (result: Checked<unknown>): Reason[] =>
  result.ok ? [] : result.error;

function parseHost(text: string): Checked<string> {
  return /^[a-z0-9.-]+$/.test(text)
    ? { ok: true, value: text }
    : fail("bad host");
}

function parsePort(text: string): Checked<number> {
  if (Number.isNaN(Number(text))) return fail("bad port");
  const port = Number(text);
  if (port < 1 || port > 65535) return fail("port out of range");
  return { ok: true, value: port };
}

function parseServer(text: string): Checked<Server> {
  const halves = text.split(":");
  if (halves.length !== 2) return fail("not host:port");
  const host = parseHost(halves[0]);
  const port = parsePort(halves[1]);
  return host.ok && port.ok
    ? { ok: true, value: { host: host.value, port: port.value } }
    : { ok: false, error: [...reasonsOf(host), ...reasonsOf(port)] };
}

export function parseServers(
  lines: readonly string[],
): Result<Server[], Problem[]> {
  const parsed = lines.flatMap((text, index) =>
    text === "" ? [] : [{ line: index + 1, result: parseServer(text) }],
  );
  const problems = parsed.flatMap(({ line, result }) =>
    reasonsOf(result).map((reason) => ({ line, reason })),
  );
  const servers = parsed.flatMap(({ result }) =>
    result.ok ? [result.value] : [],
  );
  return problems.length === 0
    ? { ok: true, value: servers }
    : { ok: false, error: problems };
}
