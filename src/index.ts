// The public surface, the same in Lua and in Node. In Lua each namespace loads on first use.

export * as kv from "./kv/index";
export * as kv3 from "./kv3/index";
export * as json from "./json/index";
export * as jevko from "./jevko/index";
export * as easyjevko from "./jevko/easy";
export * as queryjevko from "./jevko/query";
export * as schema from "./schema/index";
export { KV } from "./kv/legacy";

export * as stores from "./save/stores/index";
export * as code from "./save/code/index";
export { slot } from "./save/slots/slot";
export { register } from "./save/classes";
export { registerCodec } from "./save/codecs";
export { load, save } from "./save/files";
export { deserialize, deserializeInSlices, serialize, serializeInSlices } from "./save/values";

export type { KvDocument, KvNode } from "./kv/document/document";
export type { KvTable, KvValue } from "./kv/types";
export type { Jevko } from "./jevko/tree";
export type { Infer, Schema } from "./text/schema";
export type { Codec } from "./save/codecs";
export type { Job } from "./save/job";
export type { Failure } from "./host/failure";
export type { Slot, SlotOptions } from "./save/slots/types";
export type { Store } from "./save/stores/store";
