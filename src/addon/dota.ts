// Dota's own heroes, units, abilities and items: from an install, from a folder, or in outline.
import { failure } from "../host/failure";
import { Block } from "./block";
import { AddonFiles, textOfFile } from "./files";
import { archiveIn, findInstall } from "./install";
import { readPackageJson } from "./package";
import { type Loaded, cachingLoader } from "./reader";
import { openArchive } from "./vpk";

export interface Outline {
  files: Record<string, object>;
  /** The experience at which each level begins. */
  experience: number[];
}

export interface DotaData {
  /** False for the outline, which lacks many names. */
  isComplete: boolean;
  load: (path: string) => Loaded | undefined;
}

let outline: Outline | undefined;

export function dotaOutline(): Outline {
  return (outline ??= readPackageJson<Outline>("dist/outline.json"));
}

function inOutline(): DotaData {
  const cache = new Map<string, Loaded>();
  const load = (path: string) => {
    const name = path.replaceAll("\\", "/").toLowerCase();
    if (!cache.has(name) && name.startsWith("scripts/") && Object.hasOwn(dotaOutline().files, name)) {
      cache.set(name, { root: Block.from(dotaOutline().files[name]), complaints: [], isOutline: true });
    }
    return cache.get(name);
  };
  return { isComplete: false, load };
}

function inFolder(folder: string): DotaData {
  const archive = archiveIn(folder);
  const files = new AddonFiles(folder);
  if (archive === undefined && files.list("scripts/npc/*").length === 0) {
    throw failure("missing-file", `${folder} is neither Dota's folder nor one that holds scripts/npc`);
  }
  const read = archive === undefined ? (path: string) => files.bytes(path) : openArchive(archive);
  const loadOwn = cachingLoader((path) => {
    const bytes = read(path.replaceAll("\\", "/"));
    return bytes && textOfFile(bytes, path);
  });
  const rest = inOutline();
  return { isComplete: true, load: (path) => loadOwn(path) ?? rest.load(path) };
}

const opened = new Map<string | false | undefined, DotaData>();

/** Without a folder, an install is looked for; `false` takes the outline in any case. */
export function dotaData(folder: string | false | undefined): DotaData {
  let data = opened.get(folder);
  if (data === undefined) {
    const found = folder ?? findInstall() ?? false;
    data = found === false ? inOutline() : inFolder(found);
    opened.set(folder, data);
  }
  return data;
}
