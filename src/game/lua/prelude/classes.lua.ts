// `class()` and its relatives, with the behaviour of Valve's.
import { type Fn, type Table, globals } from "./native.lua";

const isClass = (value: unknown) => type(value) === "table" && (value as Table).__class__ === value;
const delegateOf = (instance: unknown) => (getmetatable(instance) as Table | undefined)?.__index;

function classOf(instance: unknown): Table | undefined {
  const delegate = delegateOf(instance);
  return isClass(delegate) ? (delegate as Table) : undefined;
}

function isInstance(instance: unknown, wanted: unknown): boolean {
  let made = classOf(instance);
  while (made !== undefined && made !== wanted) made = made.__base__ as Table | undefined;
  return made !== undefined;
}

function baseOf(value: unknown): unknown {
  return (isClass(value) ? (value as Table) : classOf(value))?.__base__;
}

function defineClass(definition: Table, statics?: Table, base?: Table): Table {
  if (type(definition) !== "table") error("class needs a table as its definition", 2);
  if (statics && type(statics) !== "table") error("the statics of a class must be a table", 2);
  if (base && !isClass(base)) error("the base of a class must be made by class()", 2);
  const made: Table = { __base__: base };
  const initial: Table = {};
  made.__class__ = made;
  for (const [key, value] of pairs(statics || {})) {
    if (type(value) === "function") error("the statics of a class cannot hold a function", 2);
    made[key] = value;
  }
  for (const [key, value] of pairs((base ? base.__initprops__ : {}) as Table)) initial[key] = value;
  for (const [key, value] of pairs(definition)) (type(value) === "function" ? made : initial)[key] = value;
  made.__initprops__ = initial;
  made.__instanceof__ = isInstance;
  made.__getclass__ = classOf;
  made.__getbase__ = baseOf;
  const construct = (_: unknown, ...parts: unknown[]) => {
    const instance: Table = {};
    for (const [key, value] of pairs(made.__initprops__ as Table)) instance[key] = value;
    setmetatable(instance, { __index: made });
    const constructor = instance["constructor"] as unknown as Fn | undefined;
    if (constructor !== undefined) constructor(instance, ...parts);
    return instance;
  };
  return setmetatable(made, { __call: construct, __index: base });
}

/** Puts a Lua class between a handle and its class in the engine. */
function extendInstance(instance: Table, added: Table): Table {
  instance.BaseClass ??= delegateOf(instance);
  setmetatable(added, { __index: instance.BaseClass as Table });
  return setmetatable(instance, { __index: added });
}

export function installClasses(): void {
  globals.class = defineClass;
  globals.isclass = (value: unknown) => value && isClass(value);
  globals.getclass = classOf;
  globals.getbase = baseOf;
  globals["instanceof"] = (instance: unknown, wanted: unknown) => isInstance(instance, wanted) || undefined;
  globals.ExtendInstance = extendInstance;
}
