import { isObject } from "../../kit/show.ts";
import { expectUnchanged } from "../../kit/unchanged.ts";
import { noteInputs } from "../probes/slips.ts";
import { proxies } from "../probes/steps.ts";
import type { CallSite } from "../protocol.ts";
import { given, isFull, names, origins, record } from "./recorder.ts";
import { accessor, argumentsText, isCollection, noteRecipe } from "./values.ts";

type Callable = (...args: unknown[]) => unknown;

const MUTATORS: RegExp = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

function around(before: string, after: string): (name: string) => string {
  return (name) => before + name + after;
}

function watchFunction(site: CallSite, target: Callable): object {
  const recorded = (keyword: string, args: unknown[], perform: () => unknown): unknown => {
    const describe = () => around(keyword, `(${argumentsText(site, args)})`);
    // A test may try a class through a subclass of its own.
    const inherited = origins.get(Object.getPrototypeOf(target));
    if (inherited) origins.set(target, inherited);
    if (origins.has(target)) return record({ site, target, args, describe }, perform);
    if (target === (expectUnchanged as unknown)) noteInputs(args.slice(0, 1));
    const made = perform();
    if (target === (Proxy as unknown)) proxies.add(made as object);
    noteRecipe(site, args, made);
    return made;
  };
  return new Proxy(target, {
    apply: (_, self, args) => recorded("", args, () => Reflect.apply(target, self, args)),
    construct: (_, args) => recorded("new ", args, () => Reflect.construct(target, args)) as object,
  });
}

function watchMembers(site: CallSite, target: object): object {
  const members = target as Record<string | symbol, unknown>;
  const onlyChanges = isCollection(target) || !origins.has(target);
  const get = (_: object, key: string | symbol): unknown => {
    const method = members[key];
    if (typeof method !== "function") return method;
    return (...args: unknown[]): unknown => {
      const perform = (): unknown => Reflect.apply(method, target, args);
      if (onlyChanges && !MUTATORS.test(String(key))) return perform();
      const describe = () => around("", `${accessor(key)}(${argumentsText(site, args)})`);
      return record({ site, target, args, describe, member: String(key) }, perform);
    };
  };
  const set = (_: object, key: string | symbol, value: unknown): boolean => {
    const describe = () => around("", `${accessor(key)} = ${argumentsText(site, [value])}`);
    record({ site, target, args: [value], describe }, () => {
      members[key] = value;
    });
    return true;
  };
  return new Proxy({}, { get, set });
}

function watchReading(site: CallSite, target: object): unknown {
  const use = { site, target, args: [] };
  if (site.kind === "spread") {
    const describe = () => around("[...", "]");
    return record({ ...use, describe }, () => [...(target as Iterable<unknown>)]);
  }
  // A loop over what a call has just given says nothing new.
  if (names.has(target)) record({ ...use, describe: () => around("for (… of ", ")") }, () => {});
  return target;
}

/** Gives the value back, or a stand-in that lasts for the one use at this site. */
export function watch(site: CallSite, value: unknown): unknown {
  if (!isObject(value) || isFull()) return value;
  if (site.exported) origins.set(value, site.exported);
  switch (site.kind) {
    case "function":
      return typeof value === "function" ? watchFunction(site, value as Callable) : value;
    case "parent":
      return value;
    case "member":
      return origins.has(value) || given.has(value) ? watchMembers(site, value) : value;
    default:
      return origins.has(value) && !isCollection(value) ? watchReading(site, value) : value;
  }
}
