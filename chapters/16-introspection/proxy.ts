type Questions<T> = {
  [Key in keyof T & string as `has${Capitalize<Key>}`]: () => boolean;
};

function questions<T extends object>(flags: T): Questions<T> {
  const get = (target: object, name: string | symbol) => {
    if (typeof name === "symbol" || !/^has[A-Z]/.test(name)) return undefined;
    const key = name[3].toLowerCase() + name.slice(4);
    return () => Reflect.get(target, key) === "on";
  };
  return new Proxy(flags, { get }) as Questions<T>;
}

const features = questions({ darkMode: "on", search: "off" });
console.log(features.hasDarkMode(), features.hasSearch());

// @ts-expect-error there is no flag called darkMood
console.log(features.hasDarkMood());
