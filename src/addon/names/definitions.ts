// What a block at the top of a KV file defines. The engine goes by the file that includes it, but a lone file has none.
import { type LooseEntry, childOf } from "./loose-kv";

export type DefinedKind = "ability" | "unit";

const ABILITY_SIGN = /^(Ability(Behavior|Values|Special|TextureName|Cooldown)|ScriptFile|Item(Cost|Recipe))$/i;
const UNIT_SIGN = /^(override_hero|StatusHealth|MovementCapabilities|AttackCapabilities|Ability\d+)$/i;
const PARTS_OF_DEFINITION = /^(AbilityValues|AbilitySpecial|Modifiers|precache|Creature|On[A-Z]\w+)$/;

function kindByKeys(entry: LooseEntry): DefinedKind | undefined {
  const base = childOf(entry, "BaseClass")?.value?.text ?? "";
  if (/^(ability|item)_/i.test(base)) return "ability";
  if (/^npc_/i.test(base)) return "unit";
  const keys = entry.block?.entries.map(({ key }) => key.text) ?? [];
  if (keys.some((key) => ABILITY_SIGN.test(key))) return "ability";
  return keys.some((key) => UNIT_SIGN.test(key)) ? "unit" : undefined;
}

function kindByFile(rootKey: string, file: string): DefinedKind | undefined {
  if (/^DOTA(Abilities|Items)$/i.test(rootKey)) return "ability";
  if (/^DOTA(Units|Heroes)$/i.test(rootKey)) return "unit";
  const path = /\/scripts\/npc\/(.*)/i.exec(file)?.[1] ?? "";
  if (/(^|\/)(npc_)?(abilities|items)\b|_custom\b.*abilit|npc_(abilities|items)_/i.test(path)) return "ability";
  return /(^|\/)units\/|npc_(units|heroes)_/i.test(path) ? "unit" : undefined;
}

/** Its own keys count first, since the name of a root is often wrong and does no harm. */
export function kindDefinedBy(entry: LooseEntry, file: string): DefinedKind | undefined {
  if (entry.block === undefined || entry.parent?.parent) return undefined;
  // A piece that a build script joins with others has no root.
  if (entry.parent === undefined) return childOf(entry, "BaseClass")?.value && kindByKeys(entry);
  if (PARTS_OF_DEFINITION.test(entry.key.text)) return undefined;
  return kindByKeys(entry) ?? kindByFile(entry.parent.key.text, file);
}
