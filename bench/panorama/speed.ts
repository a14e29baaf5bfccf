// tsx bench/panorama/speed.ts <addon>: the processor time of a whole check, and of one after an edit of the interface.
import { readPanorama } from "../../src/addon/panorama/panorama";
import { Checker } from "../../src/check/checker";
import { PANORAMA_RULES } from "../../src/check/panorama/rules";
import { readProject } from "../../src/findings/project";
import { median, milliseconds, printTable } from "../figures";

const EDITS = 5;

function secondsOf(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const [folder] = process.argv.slice(2);
const checker = new Checker({ dota: false });
const paths = [folder];
const withoutPanorama = { ...readProject(folder), disable: PANORAMA_RULES.map(({ name }) => name) };

const others = secondsOf(() => checker.check({ paths, project: withoutPanorama }));
const own = secondsOf(() => checker.check({ paths }));

const [subject] = checker.check({ paths }).subjects;
const panorama = readPanorama(subject);
const script = panorama?.scripts.find(({ path }) => path.endsWith(".js"));
if (panorama === undefined || script === undefined) throw new Error(`${folder} has no script in its interface`);
const edits = Array.from({ length: EDITS }, (_, edit) => {
  checker.disk.lay(subject.addon.files.root + script.path, `${script.text}\n// ${edit}`);
  return secondsOf(() => checker.check({ paths }));
});

printTable(
  `${subject.scripts.all.size} Lua scripts and ${panorama.fileCount} Panorama files that are loaded`,
  ["check", "ms"],
  [
    ["first, without the interface", milliseconds(others)],
    ["what the interface adds", milliseconds(own)],
    ["again, after an edit of one script", milliseconds(median(edits))],
  ],
);
