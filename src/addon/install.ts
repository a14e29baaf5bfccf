// Looks for Dota in Steam's libraries.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { readAsEngine } from "./reader";

const ARCHIVES = ["game/dota/pak01_dir.vpk", "dota/pak01_dir.vpk", "pak01_dir.vpk"];

export function archiveIn(folder: string): string | undefined {
  return ARCHIVES.map((name) => join(folder, name)).find((file) => existsSync(file));
}

function librariesOf(steam: string): string[] {
  const file = join(steam, "steamapps/libraryfolders.vdf");
  if (!existsSync(file)) return [];
  const { root } = readAsEngine(readFileSync(file, "utf8"), file, () => undefined);
  return [steam, ...root.blocks().flatMap(([, library]) => library.text("path")?.replaceAll("\\\\", "\\") ?? [])];
}

export function findInstall(): string | undefined {
  const programs = [process.env["ProgramFiles(x86)"], process.env.ProgramFiles].flatMap((folder) => folder ?? []);
  const inHome = [".steam/steam", ".local/share/Steam", "Library/Application Support/Steam"];
  return [...programs.map((folder) => join(folder, "Steam")), ...inHome.map((folder) => join(homedir(), folder))]
    .flatMap(librariesOf)
    .map((library) => join(library, "steamapps/common/dota 2 beta"))
    .find((folder) => archiveIn(folder) !== undefined);
}
