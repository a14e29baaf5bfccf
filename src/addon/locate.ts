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

/** The folder that holds `scripts/`: this one, its `game`, or the only addon under `game/dota_addons` or `src`. */
export function locateAddon(folder: string): string | undefined {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  const near = [folder, join(folder, "game")].find(isAddon);
  if (near !== undefined) return near;
  const patterns = ["game/dota_addons/*", "dota_addons/*", "game/*", "src", "src/game"];
  const found = globSync(patterns, { cwd: folder, onlyDirectories: true, expandDirectories: false })
    .map((name) => join(folder, name).replace(/[\\/]$/, ""))
    .filter(isAddon);
  return found.length === 1 ? found[0] : undefined;
}
