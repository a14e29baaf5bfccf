// addoninfo.txt, which is KV in older addons and KV3 in most recent ones.
import { posix } from "node:path";
import { isFailure } from "#host/error";
import { parse } from "../kv3/parse";
import type { Addon } from "./addon";
import { Block, type Entry } from "./block";

const FILE = "addoninfo.txt";

/** The map's name where the addon has none. */
export const NO_MAP = "desktop";

/** A list of plain values becomes words, as KV has them; any other list is numbered from 1. */
function asKv(value: unknown): string | Block {
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value !== "object" || value === null) return String((value as string | number | null) ?? "");
  if (!Array.isArray(value))
    return new Block(Object.entries(value).map(([key, item]): Entry => ({ key, value: asKv(item) })));
  const items = value.map(asKv);
  if (items.every((item) => typeof item === "string")) return items.join(" ");
  return new Block(items.map((item, index) => ({ key: String(index + 1), value: item })));
}

/** Nothing where the text is not KV3. */
function readKv3(text: string): Block | undefined {
  try {
    const root = asKv(parse<unknown>(text, { file: FILE }));
    return typeof root === "object" ? root : undefined;
  } catch (thrown) {
    if (!isFailure(thrown)) throw thrown;
    return undefined;
  }
}

export function addonInfo(addon: Addon): Block | undefined {
  const text = addon.files.text(FILE);
  return text === undefined ? undefined : (readKv3(text) ?? addon.load(FILE)?.root);
}

/** The maps that it names, the default one first. */
export function mapsOf(addon: Addon): string[] {
  const info = addonInfo(addon);
  const names = ["DefaultMap", "default_map", "maps"].map((key) => info?.text(key) ?? "");
  for (const [, options] of info?.block("map_options")?.blocks() ?? []) names.push(options.text("map") ?? "");
  return [...new Set(names.join(" ").match(/\S+/g))];
}

/** The maps to play on. Where addoninfo.txt has no list, they are those that it gives players, or else the built ones. */
export function playableMapsOf(addon: Addon): string[] {
  const listed = mapsOf(addon);
  if (listed.length > 0) return listed;
  const withPlayers = [...(addonInfo(addon)?.blocks() ?? [])].filter(([, map]) => map.entry("MaxPlayers"));
  if (withPlayers.length > 0) return withPlayers.map(([name]) => name);
  return addon.files
    .list("maps/*.vpk")
    .map((file) => posix.parse(file).name)
    .sort();
}

export const firstMapOf = (addon: Addon): string => playableMapsOf(addon).at(0) ?? NO_MAP;
