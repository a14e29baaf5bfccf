import { posix } from "node:path";
import { mapsOf } from "../../addon/addon-info";
import { contentFolder } from "../../addon/content";
import { isValveMap } from "../../addon/panorama/valve";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import type { Subject } from "../subject";

const FILE = "addoninfo.txt";

/** The names of the maps that it has, as Hammer's sources or compiled. */
function ownMaps({ addon, disk }: Subject): string[] {
  const sources = contentFolder(addon.files.root, "maps");
  const files = [
    ...addon.files.list("maps/**/*.vpk"),
    ...(sources === undefined ? [] : disk.list(sources, "**/*.vmap")),
  ];
  return files.map((file) => posix.parse(file).name);
}

/** Where the name first stands by itself, outside comments. */
function placeOf(name: string, text: string): number {
  for (const { 0: word, index } of text.matchAll(/\/\/.*|[^\s",=[\]{}]+/g)) {
    if (word === name) return index;
  }
  return 0;
}

export const unknownMap: Rule = {
  name: "unknown-map",
  level: "warning",
  manual: {
    harm: "A lobby that chooses the map cannot start, and the options under its name apply to no map.",
    example: { [FILE]: '"AddonInfo" { "maps" "arena forrest" }', "maps/arena.vpk": "", "maps/forest.vpk": "" },
    fix: "Correct the name, or take it out.",
  },
  checkAddon(subject, report) {
    const own = ownMaps(subject);
    // Maps are large, and many repositories leave them all out.
    if (own.length === 0) return;
    const known = new Set(own.map((name) => name.toLowerCase()));
    for (const name of mapsOf(subject.addon)) {
      if (known.has(posix.basename(name).toLowerCase()) || isValveMap(name)) continue;
      const at = placeOf(name, subject.addon.files.text(FILE) ?? "");
      report({
        file: FILE,
        at,
        end: at + name.length,
        message: `the addon has no map ${name}`,
        slip: didYouMean(name, own),
      });
    }
  },
};
