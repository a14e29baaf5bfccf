// One text of one file, and the names in it. Nothing here depends on another file, and nothing is read until it is asked for.
import { kindOfFile } from "../file-kinds";
import type { Computed } from "./computed";
import { kvMentions, netTableMentions } from "./kv-mentions";
import { type LooseEntry, readLoosely } from "./loose-kv";
import { type LuaNames, luaNames } from "./lua-mentions";
import type { Mention, NameKind } from "./mention";
import { panoramaComputed, panoramaWords } from "./panorama-words";
import { isLocalisation, tokenMentions } from "./tokens";

export type Format = "kv" | "kv3" | "lua" | "panorama" | "other";

/** These are KV even while they are empty, or too broken to look like it. */
const KV_BY_PLACE = /\/(scripts\/npc\/.*|(resource|localization)\/addon_\w+)\.txt$/i;

function formatOf(path: string, text: string): Format {
  // dotakv's own file is large, and names nothing of the addon's.
  if (/\.lua$/i.test(path)) return text.startsWith("-- dotakv ") ? "other" : "lua";
  if (/\/panorama\/.*\.(xml|js|css)$/i.test(path)) return "panorama";
  if (/\/custom_net_tables\.txt$/i.test(path)) return "kv3";
  const kind = kindOfFile(path, text);
  return kind === "other" && KV_BY_PLACE.test(path) ? "kv" : kind;
}

/** What a mention is looked up by. One file has many spellings, which agree only in their last word. */
export function keyOf({ kind, name }: Pick<Mention, "kind" | "name">): string {
  const lower = name.toLowerCase();
  const isPath = kind === "script" || kind === "neighbour" || kind === "file";
  return isPath ? lower.replace(/\.(lua|txt|kv)$/, "").replace(/.*[\\/.]/, "") : lower;
}

export class NamedFile {
  readonly format: Format;
  private readRoots?: LooseEntry[];
  private readLua?: LuaNames;
  private readMentions?: Mention[];
  private readonly byKind = new Map<NameKind, Mention[]>();
  private byKey?: Map<string, Mention[]>;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.format = formatOf(path, text);
  }

  /** None unless it is KV. */
  get roots(): LooseEntry[] {
    return (this.readRoots ??= this.format === "kv" ? readLoosely(this.text) : []);
  }

  get lua(): LuaNames | undefined {
    if (this.format === "lua") this.readLua ??= luaNames(this.path, this.text);
    return this.readLua;
  }

  get mentions(): Mention[] {
    return (this.readMentions ??= this.findMentions());
  }

  get computed(): Computed[] {
    return this.lua?.computed ?? (/\.js$/i.test(this.path) ? panoramaComputed(this.path, this.text) : []);
  }

  mentionsOfKind(kind: NameKind): Mention[] {
    const mentions = this.byKind.get(kind) ?? this.mentions.filter((mention) => mention.kind === kind);
    this.byKind.set(kind, mentions);
    return mentions;
  }

  /** The mentions by `keyOf`. */
  index(): Map<string, Mention[]> {
    if (this.byKey) return this.byKey;
    this.byKey = new Map();
    for (const mention of this.mentions) {
      const key = keyOf(mention);
      const group = this.byKey.get(key);
      if (group) group.push(mention);
      else this.byKey.set(key, [mention]);
    }
    return this.byKey;
  }

  private findMentions(): Mention[] {
    const { path, text, roots } = this;
    if (this.lua) return this.lua.mentions;
    if (this.format === "panorama") return panoramaWords(path, text);
    if (/\/custom_net_tables\.txt$/i.test(path)) return netTableMentions(path, text);
    return isLocalisation(path, roots) ? tokenMentions(path, roots) : kvMentions(path, roots);
  }
}
