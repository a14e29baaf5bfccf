// `script_reload` loads dotakv again while the first copy's values live on, so the copies must agree on what
// null is and what a class is called. They meet in the strings' metatable, which outlives a reload and is no global.
type Store = Record<string, unknown>;

const PLACE = "dotakv 1";
const holder = getmetatable("") as unknown;
const store = (type(holder) === "table" ? ((holder as Store)[PLACE] ??= {}) : {}) as Store;

/** The value that the first copy of dotakv offered under this name. */
export function lasting<Value>(name: string, offered: Value): Value {
  return (store[name] ??= offered) as Value;
}
