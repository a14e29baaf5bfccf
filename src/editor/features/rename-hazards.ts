// The places where a rename could leave a use behind, or change what is no use. Each gives a reason to refuse.
import { posix } from "node:path";
import type { AddonNames } from "../../addon/names/addon-names";
import { type Computed, isAllUnknown, maySpell } from "../../addon/names/computed";
import { fileNamedBy } from "../../addon/names/files";
import type { Mention } from "../../addon/names/mention";
import { abilitiesMeantBy, ownersOf } from "../../addon/names/owners";
import { KINDS_OF_WORD, type Referent } from "../../addon/names/referent";
import { isDeadScript } from "../../addon/names/whole-addon";

type Hazard = (names: AddonNames, referent: Referent, mentions: Mention[]) => string | undefined;

/** A computed string with fewer letters than this, such as `a .. "_" .. b`, counts only where it is used as a name. */
const TELLING_LETTERS = 3;
const SOURCES = "{src,content,game,scripts,panorama}/**/*.{ts,tsx}";
const NOUNS = { ability: "an ability", modifier: "a modifier", unit: "a unit", special: "a special value" };

function shownPath(names: AddonNames, file: string): string {
  return posix.relative(names.addon ?? posix.dirname(file), file);
}

function where(names: AddonNames, { file, start }: { file: string; start: number }): string {
  const before = names.file(file).text.slice(0, start);
  return `${shownPath(names, file)}:${before.split(/\r\n?|\n/).length}`;
}

/** Only for a name that is all letters, digits and underscores. */
const holdsWord = (text: string, name: string) => new RegExp(`\\b${name}\\b`, "i").test(text);

const isTelling = ({ pieces }: Computed) => pieces.join("").replace(/[^a-z]/gi, "").length >= TELLING_LETTERS;

function everyComputed(names: AddonNames): Computed[] {
  return names.files(["lua", "panorama"]).flatMap((file) => (isDeadScript(names, file.path) ? [] : file.computed));
}

const unreadScript: Hazard = (names, { name }) => {
  const script = names
    .files(["lua"])
    .find(({ lua, text, path }) => lua?.isBroken && holdsWord(text, name) && !isDeadScript(names, path));
  return script && `${shownPath(names, script.path)} has the name, and a syntax error`;
};

/** What is compiled would be written over at the next build, and its source is not ours to read. */
const typeScriptSource: Hazard = (names, { name }, mentions) => {
  const compiled = mentions.find(({ file }) => names.file(file).lua?.isCompiled);
  if (compiled) return `${where(names, compiled)} is compiled from TypeScript`;
  if (names.addon === undefined) return undefined;
  const project = names.addon.replace(/\/game(\/dota_addons\/[^/]+)?$/i, "");
  if (/\/dota 2 beta$/i.test(project)) return undefined;
  const source = names.disk
    .list(project, SOURCES)
    .find((path) => !/\.(d|test|spec)\.ts$/.test(path) && holdsWord(names.file(`${project}/${path}`).text, name));
  return source && `the TypeScript in ${source} has the name too`;
};

/** An editor that opens it as UTF-8 would count its columns otherwise, and spoil its text on saving. */
const unknownEncoding: Hazard = (names, _, mentions) => {
  const paths = [...new Set(mentions.map(({ file }) => file))];
  const path = paths.find((each) => /\p{Cs}/u.test(names.file(each).text));
  return path && `${shownPath(names, path)} is not UTF-8; open it in its own encoding first`;
};

const doubtfulOwner: Hazard = (names, { name }, mentions) => {
  const use = mentions.find((mention) => abilitiesMeantBy(names, mention).isDoubtful);
  if (use === undefined) return undefined;
  return `several abilities have the value ${name}, and whose is read at ${where(names, use)} is known only in the game`;
};

const computedSpecial: Hazard = (names, { name, abilities }) => {
  // A helper that is handed any value's name does harm only if this one is written somewhere as a mere string.
  const loose = names.withKey(name.toLowerCase()).filter(({ kind, isString }) => kind === "word" && isString);
  const computed = everyComputed(names);
  const spelling = computed.filter((each) => each.kind === undefined && isTelling(each) && maySpell(each, name));
  for (const getter of computed) {
    if (getter.kind !== "special" || !maySpell(getter, name)) continue;
    const owners = ownersOf(names, getter);
    const isOurs = abilities.some((ability) => owners.abilities.has(ability));
    if (isOurs || (owners.isOpen && !isAllUnknown(getter)))
      return `the name of a value is computed at ${where(names, getter)}`;
    const source = owners.isOpen ? [...loose, ...spelling].at(0) : undefined;
    if (source) return `the string at ${where(names, source)} may reach the computed name at ${where(names, getter)}`;
  }
  return undefined;
};

const computedName: Hazard = (names, { kind, name }) => {
  for (const computed of everyComputed(names)) {
    // One of which nothing is known has the name from a string somewhere, and all those are renamed.
    if (isAllUnknown(computed)) continue;
    const mayBeName = computed.kind === undefined ? isTelling(computed) : computed.kind === kind;
    if (mayBeName && maySpell(computed, name)) return `its name may be computed at ${where(names, computed)}`;
    const made = computed.pieces.join(name);
    if (computed.pieces.length === 2 && KINDS_OF_WORD.some((each) => names.defines(each, made))) {
      return `${made} may be computed from its name at ${where(names, computed)}`;
    }
  }
  return undefined;
};

const alsoItsFile: Hazard = (names, { name }, mentions) => {
  const scripts = names.withKey(name.toLowerCase()).filter(({ kind }) => kind === "script");
  const both = scripts.find((script) =>
    mentions.some(({ file, start }) => file === script.file && start === script.start),
  );
  if (both) return `at ${where(names, both)} it is the name of its file too`;
  if (!mentions.some(({ kind, isString }) => kind === "word" && isString)) return undefined;
  const isItsPath = ({ kind, file, pieces }: Computed) =>
    kind === "script" &&
    pieces.length === 2 &&
    fileNamedBy(names, { kind, file, name: pieces.join(name) }) !== undefined;
  const path = everyComputed(names).find(isItsPath);
  return path && `the path of its file may be computed from it at ${where(names, path)}`;
};

const twoMeanings: Hazard = (names, { kind, name }, mentions) => {
  const loose = mentions.find((mention) => mention.kind === "word" && mention.role !== "class");
  const kinds = Object.keys(NOUNS) as (keyof typeof NOUNS)[];
  const other = kinds.find((each) => each !== kind && names.defines(each, name));
  if (loose === undefined || other === undefined) return undefined;
  return `${NOUNS[other]} has that name too, and ${where(names, loose)} may mean either`;
};

const HAZARDS_OF_ALL = [unreadScript, typeScriptSource, unknownEncoding];

export function hazardOf(names: AddonNames, referent: Referent, mentions: Mention[]): string | undefined {
  if (!/^\w+$/.test(referent.name)) return "it has more than letters, digits and underscores";
  const own = referent.kind === "special" ? [doubtfulOwner, computedSpecial] : [computedName, alsoItsFile, twoMeanings];
  for (const hazard of [...own, ...HAZARDS_OF_ALL]) {
    const why = hazard(names, referent, mentions);
    if (why !== undefined) return why;
  }
  return undefined;
}
