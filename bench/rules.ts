// npm run bench:rules -- <folder> [seed]: seeds mistakes into the addons in a folder, as unsaved texts, and counts those
// that `check` finds at their line.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { locateAddon } from "../src/addon/locate";
import { Checker } from "../src/check/checker";
import type { Subject } from "../src/check/subject";
import { seeded } from "../test/support/random";
import { printTable } from "./figures";

const PER_ADDON = 12;

type Place = "lua" | "kv" | "tooltips";
/** What is spoilt, where, the text that is replaced, what replaces it, and the rule that should object. */
type Kind = [name: string, place: Place, site: RegExp, mistake: string, rule: string];

const KINDS: Kind[] = [
  ["a lost `then`", "lua", /^(\s*if [^\n]*\)) then\s*$/, "$1 than", "lua-syntax"],
  ["a `require`", "lua", /^(\s*require\s*\(?\s*["'])/, "$1x", "missing-script"],
  ["a linked file", "lua", /(LinkLuaModifier\s*\(\s*"\w+"\s*,\s*")/, "$1x", "missing-script"],
  ["a `ScriptFile`", "kv", /("ScriptFile"\s+")/, "$1x", "missing-script"],
  ["a `RunScript` function", "kv", /("Function"\s+"\w+)/, "$1x", "missing-function"],
  ["a special value in Lua", "lua", /(SpecialValueFor\(\s*"\w+)"/, '$1x"', "unknown-special"],
  ["a `%name` in KV", "kv", /("%\w+)"/, '$1x"', "unknown-special"],
  ["a `%name%` in a tooltip", "tooltips", /(_description"\s+"[^%]*%[a-z_]+)%/i, "$1x%", "unknown-special"],
  ["a unit's ability", "kv", /("Ability\d+"\s+"\w+)/, "$1x", "unknown-name"],
  ["a modifier's name in KV", "kv", /("ModifierName"\s+"\w+)/, "$1x", "unknown-name"],
  ["a net table", "lua", /(CustomNetTables:\w+\(\s*"\w+)"/, '$1x"', "undeclared-net-table"],
  ["an extra argument", "lua", /:(GetAbsOrigin|GetTeamNumber|GetCaster|GetMaxHealth)\(\)/, ":$1(1)", "wrong-arguments"],
  [
    "a global function",
    "lua",
    /(?<![.:\w])(ApplyDamage|FindUnitsInRadius|EmitSoundOn|RandomInt)\(/,
    "$1x(",
    "unknown-global",
  ],
  ["a constant in Lua", "lua", /\b((DOTA_UNIT_TARGET|DAMAGE_TYPE|PATTACH)_\w+)/, "$1X", "unknown-global"],
  ["a property's function", "lua", /^(function \w+:GetModifier(?!Aura)\w+)/, "$1x", "modifier-function"],
  ["a key", "kv", /"(AbilityCooldown|AbilityCastRange|StatusHealth|OnSpellStart|FireSound)"/, '"$1x"', "misspelt-key"],
];

/** Mistakes go only where the game would meet them: not in a comment, nor in a file that nothing loads. */
function filesOf({ addon, scripts }: Subject): Record<Place, string[]> {
  const definitions = [...addon.customAbilities(), ...addon.customUnits()];
  return {
    lua: [...scripts.reachable].filter(({ isCompiled }) => !isCompiled).map(({ path }) => path),
    kv: [...new Set(definitions.flatMap(([, { entries }]) => entries.flatMap(({ file }) => file ?? [])))],
    tooltips: addon.files.list("resource/addon_english.txt"),
  };
}

const withoutComments = (text: string, place: Place) =>
  text.replace(place === "lua" ? /--\[\[[^]*?\]\]|--.*/g : /\/\/.*/g, (comment) => comment.replace(/./g, ""));

const [folder, seed = "1"] = process.argv.slice(2);
const random = seeded(Number(seed));
const scores = KINDS.map(() => ({ seeded: 0, found: 0 }));

for (const name of readdirSync(folder)) {
  const game = locateAddon(resolve(folder, name));
  if (game === undefined) continue;
  const checker = new Checker({ dota: false });
  const findAll = () => {
    const { findings } = checker.check({ paths: [game] });
    return findings.map(({ file, line, rule }) => `${file.slice(game.length + 1)}:${line} ${rule}`);
  };
  const subject = checker.open(game);
  const { addon } = subject;
  const files = filesOf(subject);
  const known = new Set(findAll());
  // A slip in the name of one of Dota's abilities takes Dota's own data to find.
  const own = new Set(addon.customAbilities().map(([ability]) => ability));
  const namesDotas = (text: string) =>
    /"Ability\d+"/.test(text) && !own.has(/"Ability\d+"\s+"(\w*)/.exec(text)?.[1] ?? "");
  for (const [index, [kind, place, site, mistake, rule]] of KINDS.entries()) {
    const sites = files[place].flatMap((path) =>
      withoutComments(addon.files.text(path) ?? "", place)
        .split("\n")
        .flatMap((text, line) =>
          site.test(text) && !namesDotas(text) ? [{ file: addon.files.find(path) ?? path, line }] : [],
        ),
    );
    const fresh = sites.filter(({ file, line }) => !known.has(`${file}:${line + 1} ${rule}`));
    const drawn = Array.from({ length: fresh.length === 0 ? 0 : PER_ADDON }, () => random.pick(fresh));
    // One mistake may hide another in the same script.
    const chosen = [...new Map(drawn.map((each) => [place === "lua" ? each.file : each, each])).values()];
    for (const { file, line } of chosen) {
      const lines = (addon.files.text(file) ?? "").split("\n");
      checker.disk.lay(join(game, file), lines.with(line, lines[line].replace(site, mistake)).join("\n"));
    }
    const findings = chosen.length === 0 ? [] : findAll().filter((finding) => !known.has(finding));
    for (const { file } of chosen) checker.disk.lift(join(game, file));
    for (const { file, line } of chosen) {
      // A property that has lost its function is reported where it is declared.
      const at = rule === "modifier-function" ? `${file}:` : `${file}:${line + 1} `;
      const isFound = findings.some((finding) => finding.startsWith(at) && finding.endsWith(rule));
      scores[index].seeded++;
      if (isFound) scores[index].found++;
      else console.error(`missed ${kind}: ${name} ${file}:${line + 1}`);
    }
  }
}
printTable(
  "Seeded mistakes",
  ["spoilt", "seeded", "found"],
  KINDS.map(([kind], index) => [kind, String(scores[index].seeded), String(scores[index].found)]),
);
