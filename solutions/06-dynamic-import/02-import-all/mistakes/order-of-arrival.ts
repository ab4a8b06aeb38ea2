// The modules are collected as they arrive, so a quick one overtakes a slow
// one.
// Fails: test keeps the order given, even when
export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  const modules: unknown[] = [];
  await Promise.all(
    specifiers.map(async (specifier) => modules.push(await import(specifier))),
  );
  return modules;
}
