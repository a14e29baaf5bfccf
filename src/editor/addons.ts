// Finds the addons in a folder, and the one that a file belongs to.
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { contentFolder } from "../addon/content";
import { absolute } from "../addon/disk";
import { locateAddon } from "../addon/locate";

/** Deep enough for a folder of repositories, each with its game/dota_addons/<name>/scripts/npc. */
const SEARCH_DEPTH = 7;
const SIGNS = ["**/addoninfo.txt", "**/scripts/vscripts", "**/scripts/npc"];
const NOT_SEARCHED = "**/{node_modules,models,materials,particles,sounds,images}/**";

/** Windows finds a file under any letter case, and editors there do not agree on the drive's. */
export function identityOf(path: string): string {
  return process.platform === "win32" ? path.toLowerCase() : path;
}

export function isInside(folder: string, path: string): boolean {
  return `${identityOf(path)}/`.startsWith(identityOf(folder).replace(/\/?$/, "/"));
}

/** Where an addon's files are: the folder that holds `scripts/`, and that of its interface. */
export function foldersOf(addon: string): string[] {
  const panorama = contentFolder(addon, "panorama");
  return panorama === undefined || isInside(addon, panorama) ? [addon] : [addon, absolute(panorama)];
}

function addonAt(folder: string): string | undefined {
  try {
    const found = locateAddon(folder);
    return found === undefined ? undefined : absolute(found);
  } catch {
    // A folder above the user's own may be closed to them.
    return undefined;
  }
}

export function addonsUnder(folder: string): string[] {
  const options = {
    cwd: folder,
    deep: SEARCH_DEPTH,
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: false,
  };
  const signs = globSync(SIGNS, { ...options, ignore: [NOT_SEARCHED] });
  const folders = new Set(signs.map((sign) => join(folder, sign.replace(/(addoninfo\.txt|scripts\/\w+\/?)$/i, ""))));
  return [...new Set([...folders].map(addonAt))].filter((addon) => addon !== undefined);
}

/** The game folders that would go with `folder`, were it an addon's content folder. */
function partnersOf(folder: string): string[] {
  const name = basename(folder);
  return [join(folder, "../../../game/dota_addons", name), join(folder, "../../game", name)];
}

export function addonAround(file: string): string | undefined {
  const isOfInterface = /\/panorama\//i.test(file);
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    for (const candidate of isOfInterface ? [folder, ...partnersOf(folder)] : [folder]) {
      const addon = addonAt(candidate);
      if (addon !== undefined && foldersOf(addon).some((each) => isInside(each, file))) return addon;
    }
  }
  return undefined;
}
