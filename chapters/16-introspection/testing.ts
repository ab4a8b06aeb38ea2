const settings: Record<string, unknown> = { port: 80, proxy: undefined };

for (const name of ["port", "proxy", "toString"]) {
  console.log(name, {
    in: name in settings,
    own: Object.hasOwn(settings, name),
    defined: settings[name] !== undefined,
  });
}
