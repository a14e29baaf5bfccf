// Looks for Dota in Steam's libraries.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { textOfFile } from "./files";
import { readAsEngine } from "./reader";

const ARCHIVES = ["game/dota/pak01_dir.vpk", "dota/pak01_dir.vpk", "pak01_dir.vpk"];

export function archiveIn(folder: string): string | undefined {
  return ARCHIVES.map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** Steam's own package, Flatpak, Snap, and macOS. */
const STEAM_IN_HOME = [
  ".steam/steam",
  ".steam/root",
  ".steam/debian-installation",
  ".local/share/Steam",
  ".var/app/com.valvesoftware.Steam/.local/share/Steam",
  ".var/app/com.valvesoftware.Steam/data/Steam",
  "snap/steam/common/.local/share/Steam",
  "snap/steam/common/.steam/steam",
  "Library/Application Support/Steam",
];
const STEAM_ON_A_DRIVE = ["Steam", "SteamLibrary", "Games/Steam", "Program Files (x86)/Steam", "Program Files/Steam"];
const LIBRARY_LISTS = ["steamapps/libraryfolders.vdf", "config/libraryfolders.vdf"];

/** Where a search begins. */
export interface Machine {
  home: string;
  /** The roots of its drives, on Windows and under WSL. */
  drives: string[];
  /** Where Windows says that Steam is. */
  steamFolders: string[];
}

function steamInRegistry(): string | undefined {
  const program = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
  const query = ["query", "HKCU\\Software\\Valve\\Steam", "/v", "SteamPath"];
  const { stdout } = spawnSync(program, query, { encoding: "utf8", timeout: 3000, windowsHide: true });
  return /REG_SZ\s+(.*\S)/.exec(stdout)?.[1];
}

function thisMachine(): Machine {
  const isWindows = process.platform === "win32";
  const letters = [..."cdefghijklmnopqrstuvwxyz"];
  const drives = letters
    .map((letter) => (isWindows ? `${letter}:/` : `/mnt/${letter}`))
    .filter((drive) => existsSync(drive));
  const steamFolders: string[] = [];
  const registered = isWindows ? steamInRegistry() : undefined;
  if (registered !== undefined) steamFolders.push(registered);
  for (const programs of [process.env["ProgramFiles(x86)"], process.env.ProgramFiles]) {
    if (programs !== undefined) steamFolders.push(join(programs, "Steam"));
  }
  return { home: homedir(), drives, steamFolders };
}

/** Under WSL, Steam's `D:\Games` is `/mnt/d/Games`. */
function localPath(written: string): string {
  const path = written.replace(/\\\\?/g, "/");
  return process.platform === "win32"
    ? path
    : path.replace(/^(\w):/, (_, letter: string) => `/mnt/${letter.toLowerCase()}`);
}

function librariesOf(steam: string): string[] {
  const libraries = [steam];
  for (const file of LIBRARY_LISTS.map((list) => join(steam, list))) {
    if (!existsSync(file)) continue;
    const { root } = readAsEngine(textOfFile(readFileSync(file), file), file, () => undefined);
    for (const { key, value } of root.entries) {
      // Before 2021 a library was its path alone.
      const path = typeof value === "string" ? value : value.text("path");
      if (/^\d+$/.test(key) && path !== undefined) libraries.push(localPath(path));
    }
  }
  return libraries;
}

export function findInstall({ home, drives, steamFolders } = thisMachine()): string | undefined {
  const inHome = STEAM_IN_HOME.map((folder) => join(home, folder));
  const onDrives = drives.flatMap((drive) => STEAM_ON_A_DRIVE.map((folder) => join(drive, folder)));
  return [...steamFolders, ...inHome, ...onDrives]
    .flatMap(librariesOf)
    .map((library) => join(library, "steamapps/common/dota 2 beta"))
    .find((folder) => archiveIn(folder) !== undefined);
}
