import { statSync } from "node:fs";
import { join } from "node:path";
import { matchCase } from "#host/files";
import { globSync } from "tinyglobby";

const SIGNS = [
  "addoninfo.txt",
  "scripts/vscripts",
  "scripts/npc/npc_abilities_custom.txt",
  "scripts/npc/npc_units_custom.txt",
];

function isAddon(folder: string): boolean {
  const prefix = folder.replaceAll("\\", "/").replace(/\/?$/, "/");
  return SIGNS.some((sign) => matchCase(prefix + sign, prefix) !== undefined);
}

/** Where a repository may keep its addon, the likelier places first. */
const PLACES = [["game/dota_addons/*", "dota_addons/*", "game/*"], ["src", "src/game"], ["*"]];

/** The folders that hold `scripts/`: this one, its `game`, or those in one of the usual places below it. */
export function locateAddons(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const near = [folder, join(folder, "game")].find(isAddon);
  if (near !== undefined) return [near];
  for (const patterns of PLACES) {
    const folders = globSync(patterns, { cwd: folder, onlyDirectories: true, expandDirectories: false });
    const found = folders.map((name) => join(folder, name).replace(/[\\/]$/, "")).filter(isAddon);
    if (found.length > 0) return found.sort();
  }
  return [];
}

/** Nothing where the folder holds no addon, or several. */
export function locateAddon(folder: string): string | undefined {
  const found = locateAddons(folder);
  return found.length === 1 ? found[0] : undefined;
}
