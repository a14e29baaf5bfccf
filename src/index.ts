// The public surface, the same in Lua and in Node. In Lua each namespace loads on first use.

export * as kv from "./kv/index";
export { KV } from "./kv/legacy";

export { register } from "./save/classes";
export { load, save } from "./save/files";
export { deserialize, deserializeInSlices, serialize, serializeInSlices } from "./save/values";

export type { KvTable, KvValue } from "./kv/types";
export type { Job } from "./save/job";
export type { Failure } from "./text/failure";
