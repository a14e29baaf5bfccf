import { posix } from "node:path";
import type { Addon } from "../../addon/addon";
import type { Entry } from "../../addon/block";
import { contentFolder } from "../../addon/content";
import { addTo } from "../../addon/groups";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { reportValue, walk } from "../entries";
import { ABILITIES } from "../examples";
import { nearMiss } from "../nearest";
import type { Problem, Rule } from "../rule";
import type { Subject } from "../subject";

const PARTICLE = /^particles\/[\w/ -]+\.vpcf$/i;
/** Addons put files into Dota's own folders too, where a path that the addon lacks may be Dota's. */
const DOTAS_FOLDER = new RegExp(
  "^particles/(units|econ|items\\d*_fx|generic\\w*|\\w+_fx|base_\\w+|ui\\w*|world\\w*|creatures|act_2|dev|test_particle|events|" +
    "frostivus\\w*|hw_fx|dark_moon|siege_fx|traps|dungeon\\w*|customgames|newplayer\\w*|addons_gameplay|prime|themed\\w*|" +
    "diretide|holdout\\w*|cavern|gameplay|environment\\w*|basic_\\w+|nian_fx|compendium|speechbubbles|overhead\\w*)/",
);

function ownParticles({ addon, disk }: Subject): Map<string, string[]> {
  const { root } = addon.files;
  // The sources lie beside those of the interface or of the maps.
  const sibling = contentFolder(root, "panorama") ?? contentFolder(root, "maps");
  const paths = [
    ...disk.list(root, "particles/**/*.vpcf{,_c}"),
    ...(sibling === undefined ? [] : disk.list(`${sibling}..`, "particles/**/*.vpcf")),
  ];
  const byFolder = new Map<string, string[]>();
  for (const path of paths) addTo(byFolder, posix.dirname(path).toLowerCase(), path.toLowerCase().replace(/_c$/, ""));
  return byFolder;
}

function lackOf(subject: Subject, written: string): Pick<Problem, "message" | "slip" | "cause"> | undefined {
  const path = written.toLowerCase();
  const folder = posix.dirname(path);
  const beside = folder === "particles" || DOTAS_FOLDER.test(path) ? undefined : subject.once(ownParticles).get(folder);
  if (beside === undefined || beside.includes(path)) return undefined;
  return { message: `the addon has no particle ${written}`, slip: nearMiss(written, beside), cause: path };
}

const namedInKv = remembered((addon: Addon) => {
  const named: [path: string, entry: Entry][] = [];
  for (const [, definition] of [...addon.customAbilities(), ...addon.customUnits()]) {
    walk(definition, (entry) => {
      if (typeof entry.value === "string" && PARTICLE.test(entry.value)) named.push([entry.value, entry]);
    });
  }
  return named;
});

const namedIn = remembered(({ strings }: Script) => [...strings.keys()].filter((text) => PARTICLE.test(text)));

export const missingParticle: Rule = {
  name: "missing-particle",
  level: "warning",
  manual: {
    harm: "Players see a red cross, or nothing. A particle counts as yours if its folder is one of yours and none of Dota's.",
    example: {
      [ABILITIES]: `"DOTAAbilities" { "gust" { "precache" { "particle" "particles/winds/gust.vpcf" } } }`,
      "particles/winds/storm.vpcf_c": "",
    },
    fix: "Correct the path, or add the file.",
  },
  checkAddon(subject, report) {
    for (const [path, entry] of namedInKv(subject.addon)) {
      const lack = lackOf(subject, path);
      if (lack) reportValue(report, entry, lack);
    }
    for (const script of subject.scripts.reachable) {
      for (const path of namedIn(script)) {
        const lack = lackOf(subject, path);
        if (lack) report({ file: script.path, at: script.stringPlaces.get(path) ?? 0, ...lack });
      }
    }
  },
};
