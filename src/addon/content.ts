// Where an addon keeps the sources of its maps and its interface.
import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { matchCase } from "#host/files";

const withSlashes = (path: string) => resolve(path).replaceAll("\\", "/").replace(/\/?$/, "/");

/** The folder `path` under `parent`, in whatever letter case the disk has it. */
function folderIn(parent: string, path: string): string | undefined {
  const prefix = withSlashes(parent);
  const found = matchCase(prefix + path, prefix);
  return found !== undefined && statSync(found).isDirectory() ? withSlashes(found) : undefined;
}

/** Where the content of the addon in `game` belongs, as a folder and a path under it. */
function contentOf(game: string): [parent: string, path: string] {
  const name = basename(game);
  const parent = dirname(game);
  const parentName = basename(parent).toLowerCase();
  if (parentName === "dota_addons") return [dirname(dirname(parent)), `content/dota_addons/${name}`];
  if (name.toLowerCase() === "game") return [parent, "content"];
  if (parentName === "game") return [dirname(parent), `content/${name}`];
  return [game, "content"];
}

/**
 * The folder `maps` or `panorama` of the addon whose scripts are in `game`, with forward slashes and one at its end.
 * It lies in the addon's content folder, or else in the game's own folder, where some repositories keep it.
 */
export function contentFolder(game: string, part: "maps" | "panorama"): string | undefined {
  const [parent, path] = contentOf(resolve(game));
  return folderIn(parent, `${path}/${part}`) ?? folderIn(game, part);
}
