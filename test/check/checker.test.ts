import { execFileSync } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { arrange } from "../../src/check/arrange";
import { Checker } from "../../src/check/checker";
import { applyFixes } from "../../src/check/fixing";
import { broughtInSince } from "../../src/check/since";
import { check, places } from "../support/check";
import { folderWith } from "../support/folders";
import { ABILITIES, BITE, ENGLISH, MAIN, UNITS, addon, found, onSpellStart } from "./wolf-addon";

test("unsaved texts count, across files, until they are lifted", () => {
  const folder = folderWith(addon({ lua: onSpellStart('print(self:GetSpecialValueFor("damage"))') }));
  const checker = new Checker({ dota: false });
  const rules = () => checker.check({ paths: [folder] }).findings.map(({ rule }) => rule);
  expect(rules()).toEqual([]);
  checker.disk.lay(join(folder, ABILITIES), addon({})[ABILITIES].replace("damage", "harm"));
  checker.disk.lay(join(folder, MAIN), 'require("unsaved")');
  expect(rules()).toEqual(["missing-script", "unknown-special"]);
  checker.disk.lift(join(folder, ABILITIES));
  checker.disk.lay(join(folder, "scripts/vscripts/unsaved.lua"), "os.exit()");
  expect(rules()).toEqual(["missing-library"]);
});

test("a finding has an end, in characters and in offsets", () => {
  const lua = 'print("😀") ApplyDamge()';
  const files = addon({ lua });
  const [{ column, endColumn, start, end }] = check(files);
  expect([column, endColumn, files[BITE].slice(start, end)]).toEqual([12, 22, "ApplyDamge"]);
});

test("data files that nothing loads are passed over, unless they are asked for", () => {
  const broken = '"r" { "a" }';
  const loaded = ["scripts/kv/named.kv", "scripts/waves/1.txt", "scripts/npc/base.txt", "resource/addon_german.txt"];
  const unloaded = ["resource/addon_english_old.txt", "scripts/kv/old.kv", "scripts/npc/npc_units_custom_old.txt"];
  const main = 'LoadKeyValues("scripts/kv/named.kv") LoadKeyValues("scripts/waves/" .. Time() .. ".txt")';
  const others = Object.fromEntries([...loaded, ...unloaded].map((path) => [path, broken]));
  const folder = folderWith(addon({ main }, { ...others, [UNITS]: '#base "base.txt"\nDOTAUnits { }' }));
  const checker = new Checker({ dota: false });
  const inFolder = (files: string[]) => files.map((file) => relative(folder, file).replaceAll("\\", "/")).sort();

  const result = checker.check({ paths: [folder] });
  expect(inFolder(result.findings.map(({ file }) => file))).toEqual(loaded.toSorted());
  expect(inFolder(result.unloaded)).toEqual(unloaded);
  expect(checker.check({ paths: [folder, join(folder, unloaded[0])] }).findings).toHaveLength(loaded.length + 1);
  expect(checker.check({ paths: [folder], includesUnloaded: true }).findings).toHaveLength(
    loaded.length + unloaded.length,
  );
});

test("each addon of a folder is checked", () => {
  const files = {
    "game/dota_addons/one/scripts/vscripts/addon_init.lua": "os.exit()",
    "game/dota_addons/two/scripts/vscripts/addon_init.lua": "Howl()",
  };
  expect(check(files).map(({ rule }) => rule)).toEqual(["missing-library", "unknown-global"]);
});

test("one cause is one finding, and likely bugs come first", () => {
  const twice = (level: number) => `{ bear { Level ${level} StatusHealth ${level} } }`;
  const others = { [UNITS]: `#base more.txt\nDOTAUnits ${twice(1)}`, "scripts/npc/more.txt": `DOTAUnits ${twice(2)}` };
  const arranged = arrange(check(addon({ lua: "Howl()\nHowl()", main: "Howl()" }, others)));
  expect(arranged.map(({ rule, others: rest }) => [rule, rest.length])).toEqual([
    ["unknown-global", 2],
    ["duplicate-key", 1],
  ]);
});

test("what the engine misreads after a mistake of syntax is not reported too", () => {
  expect(found({ kv: '"AbilityCooldown"\n"AbilityColdown" "1"\n"MaxLevel" "2"' })).toEqual([`${ABILITIES}:2 syntax`]);
});

describe("fixes", () => {
  /** The files with the sure fixes made, and what is found in them then. */
  function fixed(files: Record<string, string | Uint8Array>) {
    const folder = folderWith(files);
    const checker = new Checker({ dota: false });
    const { findings } = checker.check({ paths: [folder] });
    for (const [file, bytes] of applyFixes(findings, checker.disk, {}).files) checker.disk.lay(file, bytes);
    const bytesOf = (path: string) => Buffer.from(checker.disk.bytes(join(folder, path)) ?? []);
    return { before: findings.length, after: checker.check({ paths: [folder] }).findings.length, bytesOf };
  }

  test.for([
    { lua: "ApplyDamge(nil)" },
    { lua: onSpellStart('print(self:GetSpecialValueFor("damge"), self.GetCaster())') },
    { lua: `stun = class({}) ${onSpellStart('self:GetCaster():AddNewModifier(nil, nil, "stun", {})')}` },
    { lua: "function bleed:DeclareFunctions() return {} end function bleed:OnDeath() end" },
    { main: 'CustomNetTables:SetTableValue("votes", "a", {}) CustomNetTables:SetTableValue("votes", "b", {})' },
    { kv: "AbilityColdown 5 AbilityBehavior DOTA_ABILITY_BEHAVIOUR_POINT" },
  ])("mend %j", (additions) => {
    const { before, after } = fixed(addon(additions));
    expect([before > 0, after]).toEqual([true, 0]);
  });

  test("are left alone where there are two, or where the one is a guess", () => {
    for (const lua of [
      "function Bark1a() end function Bark1b() end Bark1c()",
      onSpellStart('print(self:GetSpecialValueFor("dmge"))'),
    ]) {
      expect(fixed(addon({ lua }))).toMatchObject({ before: 1, after: 1 });
    }
  });

  test("keep a file's encoding, and bytes that are no UTF-8", () => {
    const text = (description: string) =>
      `\ufefflang { Tokens {\r\n"DOTA_Tooltip_ability_bite_Description" "é ${description}" } }`;
    const script = (name: string) => Buffer.from(`-- \xe9\xff\r\n${name}("a")`, "latin1");
    const files = {
      ...addon({}),
      [ENGLISH]: Buffer.from(text("%damage%%"), "utf16le"),
      [MAIN]: script("EmitGlobalSoud"),
    };
    const { bytesOf } = fixed(files);
    expect(bytesOf(ENGLISH)).toEqual(Buffer.from(text("%damage%%%"), "utf16le"));
    expect(bytesOf(MAIN)).toEqual(script("EmitGlobalSound"));
  });
});

test("since a revision, only what a change has brought in counts, also in files that it has not touched", () => {
  const old = "-- The first of the wolves' scripts.\nos.exit()\n";
  const lua = onSpellStart('print(self:GetSpecialValueFor("damage"))');
  const folder = folderWith(addon({ lua, main: 'Howl() require("old")' }, { "scripts/vscripts/old.lua": old }));
  const git = (...parameters: string[]) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@b", ...parameters], { cwd: folder });
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "first");
  renameSync(join(folder, "scripts/vscripts/old.lua"), join(folder, "scripts/vscripts/moved.lua"));
  git("add", ".");
  writeFileSync(join(folder, MAIN), 'require("moved") require("new")\n\n\nHowl()');
  writeFileSync(join(folder, "scripts/vscripts/new.lua"), "Growl()");
  writeFileSync(join(folder, ABILITIES), readFileSync(join(folder, ABILITIES), "utf8").replace("damage", "harm"));

  const checker = new Checker({ dota: false });
  const request = { paths: [folder] };
  const brought = broughtInSince("HEAD", checker, request, checker.check(request).findings);
  const named = brought.map((finding) => ({ ...finding, file: finding.file.slice(folder.length + 1) }));
  expect(places(named)).toEqual([`${BITE}:2 unknown-special`, "scripts/vscripts/new.lua:1 unknown-global"]);
  expect(() => broughtInSince("--nowhere", checker, request, [])).toThrow("git knows no revision --nowhere");
});
