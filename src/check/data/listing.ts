import { type Disk, absolute } from "../../addon/disk";
import { isSave, kindOfFile } from "../../addon/file-kinds";
import { attempt } from "../../host/failure";
import type { Subject } from "../subject";
import { loadedAmong } from "./loaded-files";

const DATA_FILES = "**/*.{txt,kv,vdf,kv3,vdata,vsndevts}";
/** Wherever they lie, the Workshop Tools compile them. */
const CONTENT_FILE = /\.(vsndevts|vdata)$/i;

/** Whether the file is prose, or a save, of which it is not for the addon to say whether it is loaded. */
function kindOfUnloaded({ disk, cache }: Subject, name: string): "data" | "save" | "other" {
  return cache.get("kind", name, disk.bytes(name) ?? "", () => {
    const text = attempt("syntax", () => disk.text(name)).value ?? "";
    if (isSave(text)) return "save";
    return kindOfFile(name, text) === "other" ? "other" : "data";
  });
}

/** The data files under a folder, named as the folder is. Without the addon that it holds, all count as loaded. */
export function dataFilesIn(disk: Disk, folder: string, subject?: Subject): { loaded: string[]; unloaded: string[] } {
  const prefix = folder === "." ? "" : folder.replace(/\/*$/, "/");
  const names = disk.list(folder, DATA_FILES).map((path) => prefix + path);
  if (subject === undefined) return { loaded: names, unloaded: [] };

  const { root } = subject.addon.files;
  const inAddon = new Map<string, string>();
  for (const name of names) {
    const path = absolute(name);
    if (path.startsWith(root)) inAddon.set(name, path.slice(root.length));
  }
  const loadedPaths = loadedAmong(subject, [...inAddon.values()]);
  const loaded: string[] = [];
  const unloaded: string[] = [];
  for (const name of names) {
    const isLoaded = CONTENT_FILE.test(name) || loadedPaths.has(inAddon.get(name) ?? "");
    if (isLoaded || kindOfUnloaded(subject, name) === "save") loaded.push(name);
    else if (kindOfUnloaded(subject, name) === "data") unloaded.push(name);
  }
  return { loaded, unloaded };
}
