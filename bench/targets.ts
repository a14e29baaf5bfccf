import { spawnSync } from "node:child_process";

export const hasLuas = spawnSync("luajit", ["-lcjson", "-ldkjson", "-e", ""]).status === 0;

export const RUNTIMES = ["LuaJIT", "LuaJIT -joff", "Node"] as const;
export type Runtime = (typeof RUNTIMES)[number];

export interface Target {
  work: string;
  runtime: Runtime;
  peer: string;
  /** Our time over the peer's may be at most this; or the peer's over ours must be at least this. Without it, the time is only shown. */
  bound?: { slower: number } | { faster: number };
  /** Compares for as many bytes of text, not for the same data. */
  isPerByte?: boolean;
}

const onLuas = (works: string[], peer: string, faster: number) =>
  works.flatMap((work) => RUNTIMES.slice(0, 2).map((runtime) => ({ work, runtime, peer, bound: { faster } })));

export const TARGETS: Target[] = [
  { work: "kv.parse", runtime: "LuaJIT", peer: "cjson.decode strings", bound: { slower: 1.75 } },
  { work: "kv.parse", runtime: "LuaJIT", peer: "dkjson.decode strings", bound: { faster: 4 } },
  { work: "kv.parse", runtime: "LuaJIT -joff", peer: "dkjson.decode strings", bound: { faster: 2 } },
  { work: "kv.parse", runtime: "Node", peer: "JSON.parse" },
  { work: "kv.parse", runtime: "Node", peer: "fast-vdf json", bound: { faster: 1 } },
  { work: "kv.parse", runtime: "Node", peer: "fast-vdf parse" },
  { work: "kv.parse", runtime: "Node", peer: "vdf-parser", bound: { faster: 4 } },
  { work: "kv.parse schema", runtime: "LuaJIT", peer: "kv.parse", bound: { slower: 2 } },
  { work: "kv.parse schema", runtime: "Node", peer: "kv.parse plain", bound: { slower: 2 } },
  { work: "serialize", runtime: "LuaJIT", peer: "dkjson.encode", bound: { faster: 2 } },
  { work: "serialize", runtime: "LuaJIT -joff", peer: "dkjson.encode", bound: { faster: 1.5 } },
  { work: "deserialize", runtime: "LuaJIT", peer: "dkjson.decode", bound: { faster: 3 } },
  { work: "deserialize", runtime: "LuaJIT -joff", peer: "dkjson.decode", bound: { faster: 2 } },
  ...onLuas(["kv.stringify", "json.stringify"], "dkjson.encode", 1.5),
  ...onLuas(["json.parse"], "dkjson.decode", 2),
  { work: "jevko.from_string", runtime: "LuaJIT", peer: "cjson.decode strings", bound: { slower: 3 }, isPerByte: true },
  { work: "jevko.to_string", runtime: "LuaJIT", peer: "cjson.decode strings", bound: { slower: 3 }, isPerByte: true },
];

/** Beside an earlier build, a work may take this many times as long. */
export const MAX_SLOWING = 1.15;

/** Ten times the input may cost this many times the time and the memory. */
export const MAX_GROWTH = 12;
