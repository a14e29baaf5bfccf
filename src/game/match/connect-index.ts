// The field `index` of player_connect_full. Addons up to 2021 add 1 to it to get the player's entity, and some later
// ones do not. We cannot tell which Dota does today, so each addon gets what it expects.
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import type { Player } from "../entities/records";

const HEARS_OF_IT = /player_connect_full|ConnectFull/;
const AS_SLOT = /\.index\s*\+\s*1\b/;
/** `args` is the name in a widespread library that has another use for such a field. */
const AS_ENTITY = /EntIndexToHScript\(\s*(?!args\b)\w+\.index\s*\)|\bent_?index\s*=\s*(?!args\b)\w+\.index\s*$/im;

const readingOf = ownState((): { isEntityIndex?: boolean } => ({}));

function expectsEntityIndex({ addon: { files } }: World): boolean {
  const scripts = files.luaScripts().map((file) => files.text(file) ?? "");
  const listeners = scripts.filter((code) => HEARS_OF_IT.test(code)).map((code) => code.replace(/--.*/g, ""));
  return listeners.some((code) => AS_ENTITY.test(code)) && !listeners.some((code) => AS_SLOT.test(code));
}

export function connectIndexOf({ world, index }: Player): number {
  const reading = readingOf(world);
  reading.isEntityIndex ??= expectsEntityIndex(world);
  return reading.isEntityIndex ? index : index - 1;
}
