// npm run bench:panorama -- <folder> [seed] [kinds, as a pattern] [most of a kind in an addon]
// Seeds mistakes, one at a time, into the interfaces of the addons in a folder, and counts those that `check` finds.
// The files on the disk are not changed.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { locateAddon } from "../../src/addon/locate";
import { type Panorama, readPanorama } from "../../src/addon/panorama/panorama";
import { englishOf } from "../../src/addon/panorama/tokens";
import { remembered } from "../../src/addon/remembered";
import { Checker } from "../../src/check/checker";
import { ruleNamed } from "../../src/check/rules";
import { seeded } from "../../test/support/random";
import { printTable } from "../figures";
import { type FileKind, KINDS, type Kind } from "./kinds";
import { fieldsSentIn, listenersIn } from "./sent-fields";

const COMMENTS: Record<FileKind, RegExp> = {
  xml: /<!--[^]*?-->/g,
  js: /\/\*[^]*?\*\/|(?<!:)\/\/.*/g,
  css: /\/\*[^]*?\*\/|(?<!:)\/\/.*/g,
  lua: /--\[=*\[[^]*?\]=*\]|--.*/g,
  addoninfo: /\/\/.*/g,
};

interface Site {
  path: string;
  start: number;
  written: string;
}

const [addons, seed = "1", only = "", perAddon = "4"] = process.argv.slice(2);
const random = seeded(Number(seed));

/** A lost letter, two swapped, or a name that is near none. */
function misspelt(name: string): string {
  if (name.length < 4 || random.below(2) === 0) return /^[A-Z]/.test(name) ? "SomethingElse" : "something_else";
  const at = 1 + random.below(name.length - 2);
  const isSwapped = random.below(2) === 0 && name[at].toLowerCase() !== name[at + 1].toLowerCase();
  return name.slice(0, at) + name[at + 1] + (isSwapped ? name[at] : "") + name.slice(at + 2);
}

/** Mistakes go only where the game would meet them. */
function loadedFiles({ layouts, scripts, sheets, source }: Panorama): Record<FileKind, string[]> {
  return {
    xml: layouts.map(({ path }) => path),
    js: scripts.filter(({ path, facts }) => /\.js$/i.test(path) && facts?.isLibrary === false).map(({ path }) => path),
    css: [...sheets].filter(([, { flaw }]) => !flaw).map(([path]) => path),
    lua: [...source.scripts.reachable].map(({ path }) => path),
    addoninfo: ["addoninfo.txt"],
  };
}

function textOf({ source }: Panorama, path: string): string {
  return source.disk.text(source.addon.files.root + path) ?? "";
}

function codeOf(panorama: Panorama, path: string, kind: FileKind): string {
  return textOf(panorama, path).replace(COMMENTS[kind], (comment) => comment.replace(/./g, "\0"));
}

/** The last name in each call that listens for an event which the other side sends by name. */
const listenersOf = remembered((panorama: Panorama) => {
  const files = loadedFiles(panorama);
  const [js, lua] = (["js", "lua"] as const).map((kind) =>
    files[kind].map((path) => codeOf(panorama, path, kind)).join("\n"),
  );
  const heard = (code: string, other: string) => {
    const calls = [...code.matchAll(/(?:GameEvents\.Subscribe|:RegisterListener)\(\s*["'](\w+)["']\s*,.*?(\w+)\W*$/gm)];
    return new Set(
      calls.filter(([, event]) => new RegExp(`Send\\w+\\(.*["']${event}["']`).test(other)).map(([, , name]) => name),
    );
  };
  return { js: heard(js, lua), lua: heard(lua, js) };
});

function isListener(panorama: Panorama, side: FileKind, name: string): boolean {
  return listenersOf(panorama)[side === "lua" ? "lua" : "js"].has(name);
}

function sentFieldsOf(panorama: Panorama, side: FileKind): Site[] {
  const files = loadedFiles(panorama);
  const other = side === "lua" ? "js" : "lua";
  const listeners = listenersIn(files[other].map((path) => codeOf(panorama, path, other)));
  return files[side].flatMap((path) =>
    fieldsSentIn(codeOf(panorama, path, side), listeners).map((field) => ({ path, ...field })),
  );
}

function sitesOf(panorama: Panorama, kind: Kind): Site[] {
  const { site } = kind;
  if (site === "sent field") return sentFieldsOf(panorama, kind.in);
  const sites = loadedFiles(panorama)[kind.in].flatMap((path) => {
    const code = codeOf(panorama, path, kind.in);
    const found = [...code.matchAll(site)].filter(
      ({ groups }) => !kind.isListener || isListener(panorama, kind.in, groups?.name ?? ""),
    );
    return found.map((match) => ({ path, start: match.indices?.at(-1)?.[0] ?? 0, written: match[match.length - 1] }));
  });
  // A slip in one of Valve's tokens takes Dota's own localisation to find.
  const isOwnToken = ({ written }: Site) => englishOf(panorama).tokens.has(written.toLowerCase());
  return kind.rules.includes("missing-token") ? sites.filter(isOwnToken) : sites;
}

function problemsOf(checker: Checker, folder: string, { rules }: Kind): { file: string; message: string }[] {
  const subject = checker.open(folder);
  const problems: { file: string; message: string }[] = [];
  for (const name of rules) ruleNamed(name)?.checkAddon?.(subject, (problem) => problems.push(problem));
  return problems;
}

const scores = new Map(
  KINDS.filter(({ name }) => new RegExp(only).test(name)).map((kind) => [kind, { seeded: 0, found: 0 }]),
);

function measure(name: string, folder: string): void {
  const checker = new Checker({ dota: false });
  const panorama = readPanorama(checker.open(folder));
  if (panorama === undefined) return;
  for (const [kind, score] of scores) {
    const sites = sitesOf(panorama, kind);
    const before = sites.length === 0 ? [] : problemsOf(checker, folder, kind);
    const known = new Set(before.map(({ file, message }) => file + message));
    for (let count = 0; count < Number(perAddon) && sites.length > 0; count++) {
      const [{ path, start, written }] = sites.splice(random.below(sites.length), 1);
      const file = panorama.source.addon.files.root + path;
      const text = textOf(panorama, path);
      const spoilt = (kind.spoil ?? misspelt)(written);
      checker.disk.lay(file, text.slice(0, start) + spoilt + text.slice(start + written.length));
      const fresh = problemsOf(checker, folder, kind).filter((problem) => !known.has(problem.file + problem.message));
      checker.disk.lay(file, text);
      score.seeded++;
      if (fresh.some((problem) => kind.isOfTwoSides ?? problem.file === path)) score.found++;
      else
        console.error(
          `missed ${kind.name}: ${name} ${path}:${text.slice(0, start).split("\n").length} ${written} as ${spoilt}`,
        );
    }
  }
}

for (const name of readdirSync(addons)) {
  const folder = locateAddon(join(addons, name));
  if (folder !== undefined) measure(name, folder);
}
printTable(
  "Seeded mistakes in Panorama",
  ["spoilt", "seeded", "found"],
  [...scores].map(([kind, score]) => [kind.name, String(score.seeded), String(score.found)]),
);
