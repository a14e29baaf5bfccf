// The game's `json`, which is dkjson: a null is dropped, and text that is not JSON gives nil and a message.
import { spend } from "./budget";
import { numberToString } from "./numbers";
import { LuaTable } from "./table";
import { Refusal, entriesOf, field, typeName } from "./values";
import { type Vm, argumentsOf, native, vmOf } from "./vm";
import { type Native, type Thread, standInOfPlain } from "./internals";
import { MadeUp } from "./stand-ins";

function encode(vm: Vm, value: unknown, open: Set<unknown>): string {
  if (value === undefined || value === field(field(vm.globals, "json"), "null")) return "null";
  if (typeof value === "number") return Number.isFinite(value) ? numberToString(value) : "null";
  if (typeof value === "string") spend(6 * value.length);
  if (typeof value === "string" || typeof value === "boolean") return JSON.stringify(value);
  if (!(value instanceof LuaTable)) throw new Refusal(`${typeName(value)} is not supported by JSON`);
  if (open.has(value) || open.size > 1000) throw new Refusal("reference cycle");
  open.add(value);
  const entries = entriesOf(value);
  const indexes = entries.map(([key]) => (Number.isInteger(key) && (key as number) > 0 ? (key as number) : Infinity));
  const last = indexes.reduce((most, index) => Math.max(most, index), 0);
  const items = new Map(entries);
  const isObject =
    entries.length === 0 ? field(value.metatable, "__jsontype") === "object" : last > Math.max(10, 2 * entries.length);
  const text = isObject
    ? `{${entries.map(([key, item]) => `${JSON.stringify(String(key))}:${encode(vm, item, open)}`).join()}}`
    : `[${Array.from({ length: last }, (_, index) => encode(vm, items.get(index + 1), open)).join()}]`;
  open.delete(value);
  return text;
}

function toLua(vm: Vm, data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  const table = vm.table();
  for (const [key, item] of Object.entries(data))
    vm.set(table, Array.isArray(data) ? Number(key) + 1 : key, toLua(vm, item));
  table.metatable = vm.table({ __jsontype: Array.isArray(data) ? "array" : "object" });
  return table;
}

/** Text that we made up, such as the empty body of a request that nothing answers, decodes to a nil that we made up. */
function inheritingMark(thread: Thread): MadeUp | undefined {
  const standIn = thread.top > thread.ci.funcOff + 1 ? standInOfPlain(thread.stack[thread.ci.funcOff + 1]) : undefined;
  return standIn && new MadeUp(undefined, standIn);
}

const decode: Native = (thread) => {
  const vm = vmOf(thread);
  const text = String(argumentsOf(thread)[0]);
  spend(30 * text.length);
  let results: unknown[];
  try {
    results = [toLua(vm, JSON.parse(text.replace(/^\ufeff/, ""))), Buffer.byteLength(text) + 1];
  } catch (thrown) {
    if (!(thrown instanceof Error)) throw thrown;
    results = [undefined, 1, "no valid JSON value"];
  }
  if (results[0] === undefined) results[0] = inheritingMark(thread);
  for (const result of results) vm.push(thread, result);
  return results.length;
};

export const JSON_MODULE = { decode, encode: native((vm, value: unknown) => encode(vm, value, new Set())), null: {} };
