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

function loadedBy(subject: Subject, names: string[]): string[] {
  const { root } = subject.addon.files;
  const byPath = new Map<string, string>();
  for (const name of names) {
    const path = absolute(name);
    if (path.startsWith(root)) byPath.set(path.slice(root.length), name);
  }
  const loaded = loadedAmong(subject, [...byPath.keys()]);
  return [...byPath].filter(([path]) => loaded.has(path)).map(([, name]) => name);
}

/** The data files under a folder, named as the folder is. Without the addons that it holds, all count as loaded. */
export function dataFilesIn(disk: Disk, folder: string, subjects: Subject[]): { loaded: string[]; unloaded: string[] } {
  const prefix = folder === "." ? "" : folder.replace(/\/*$/, "/");
  const names = disk.list(folder, DATA_FILES).map((path) => prefix + path);
  if (subjects.length === 0) return { loaded: names, unloaded: [] };

  const byAddons = new Set(subjects.flatMap((subject) => loadedBy(subject, names)));
  const loaded: string[] = [];
  const unloaded: string[] = [];
  for (const name of names) {
    const kind = byAddons.has(name) || CONTENT_FILE.test(name) ? "loaded" : kindOfUnloaded(subjects[0], name);
    if (kind === "loaded" || kind === "save") loaded.push(name);
    else if (kind === "data") unloaded.push(name);
  }
  return { loaded, unloaded };
}
