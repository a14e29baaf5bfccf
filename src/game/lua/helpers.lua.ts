// The helpers that VScript itself has in Lua.
import { type Fn, type Table, globals } from "./native.lua";

function installClasses(): void {
  const bases = setmetatable(new LuaMap<object, Table>(), { __mode: "k" });
  globals.class = (members: Table = {}, statics?: Table, base?: Table) => {
    const made: Table = {};
    for (const source of [base ?? {}, members, statics ?? {}])
      for (const [key, value] of pairs(source)) made[key] = value;
    if (base !== undefined) bases.set(made, base);
    made.__index = made;
    const construct = (_: unknown, ...parts: unknown[]) => {
      const instance = setmetatable({}, made);
      const constructor = made["constructor"] as unknown as Fn | undefined;
      if (constructor !== undefined) constructor(instance, ...parts);
      return instance;
    };
    return setmetatable(made, { __call: construct, __index: base });
  };
  globals.getclass = (instance: object) => getmetatable(instance);
  globals.getbase = (made: object) => bases.get(made) ?? bases.get(getmetatable(made) ?? {});
  globals["instanceof"] = (instance: unknown, wanted: object) => {
    let made = getmetatable(instance) as object | undefined;
    while (made !== undefined && made !== wanted) made = bases.get(made);
    return made !== undefined;
  };
}

function printTable(value: Table, indent: string, seen: LuaSet<object>): void {
  const keys: (string | number)[] = [];
  for (const [key] of pairs(value)) keys.push(key);
  table.sort(keys, (a, b) =>
    typeof a === "number" && typeof b === "number" ? a < b : type(a) + tostring(a) < type(b) + tostring(b),
  );
  seen.add(value);
  print(indent + "{");
  for (const key of keys) {
    const item = value[key];
    print(`${indent}   ${key} = ${typeof item === "string" ? `"${item}"` : tostring(item)} (${type(item)})`);
    if (type(item) === "table" && !seen.has(item as object)) printTable(item as Table, indent + "   ", seen);
  }
  print(indent + "}");
}

export function installHelpers(): void {
  installClasses();
  globals.DeepPrintTable = (value: Table) => printTable(value, "", new LuaSet());
  globals.Dynamic_Wrap =
    (owner: Table, name: string) =>
    (...parts: unknown[]) =>
      (owner[name] as Fn)(...parts);
}
