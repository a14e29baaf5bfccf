import { join } from "node:path";
import { expect, test } from "vitest";
import { Checker } from "../../src/check/checker";
import { check, places } from "../support/check";
import { CORPUS, addonKvFiles, describeCorpus } from "../support/corpus";
import { folderWith } from "../support/folders";
import { scoreSeededMistakes } from "../support/seeded-mistakes";

const findingsIn = (files: Record<string, string | Uint8Array>) => places(check(files));

test("one run shows every mistake, and no cascade", () => {
  const block = (name: string, body: string, closer = "\t}") =>
    `\t"${name}"\n\t{\n\t\t"a" "1"\n\t\t${body}\n\t\t"z" "1"\n${closer}\n`;
  const blocks = [
    block("one", '"b" "2'),
    block("two", '"b"'),
    block("three", '"b" "2"', ""),
    block("four", '"b" "DOTA_UNIT_TARGET_HREO"'),
  ];
  expect(findingsIn({ "a.txt": `#base "none.txt"\n"r"\n{\n${blocks.join("")}}` })).toEqual([
    "a.txt:1 missing-base",
    "a.txt:7 syntax",
    "a.txt:13 syntax",
    "a.txt:21 syntax",
    "a.txt:25 unknown-constant",
  ]);
});

test("two lost values, which the grammar allows, are both found", () => {
  expect(findingsIn({ "a.txt": 'r\n{\n\t"a"\n\t"b" "1"\n\t"c"\n\t"d" "1"\n}' })).toEqual([
    "a.txt:3 syntax",
    "a.txt:5 syntax",
  ]);
});

test("prose is passed over, and broken KV and KV3 are not", () => {
  const files = {
    "readme.txt": '"Hello," he said.\nUse { and } with care.\n',
    "todo.txt": "fix axe\nnerf lina\n",
    "data.txt": '{\n"a": 1\n}',
    "bare.txt": "map\n\tscale 8\n}",
    "tables.txt": "<!-- kv3 -->\n{ a = }",
    "node_modules/x/a.txt": '"r" {',
  };
  expect(findingsIn(files)).toEqual(["bare.txt:2 syntax", "tables.txt:2 syntax"]);
});

test("what the engine would cut or drop is an error", () => {
  const files = {
    "a.txt": `"" {\n"" "1"\n"k" "${"é".repeat(2048)}"\n"j" "${"x".repeat(4095)}" }`,
    "b.txt": "a {".repeat(101) + "}".repeat(101),
  };
  expect(findingsIn(files)).toEqual(["a.txt:2 empty-key", "a.txt:3 token-too-long", "b.txt:1 too-deep"]);
});

test("a cycle of #base is reported once", () => {
  expect(findingsIn({ "a.txt": '#base "B.txt"\nr {}', "b.txt": '#base "a.txt"\nr {}' })).toEqual([
    "b.txt:1 cyclic-base",
  ]);
});

test("duplicates that differ are warnings, across files too, but not where repeating is the idiom", () => {
  const idioms =
    "precache { model a model b } OnSpellStart { Damage { a 1 } Damage { a 2 } } shop { item a item b } k 1 [$A] k 2 [$B]";
  const files = {
    "a.txt": `#base b.txt\nr {\nsame 1 same 1 ${idioms}\nx 1\nX 2\naxe { cost 1 own 1 } }`,
    "b.txt": "r { axe { cost 2 } }",
  };
  expect(findingsIn(files)).toEqual(["a.txt:5 duplicate-key", "a.txt:6 duplicate-key"]);
  expect(check(files)[1].message).toMatch(/^"cost" is also set at .*b\.txt:1:11, to "2"$/);
  expect(check(files, { disable: ["duplicate-key"] })).toEqual([]);
});

test("a ScriptFile is looked for as Windows would", () => {
  const npc =
    'r {\na { ScriptFile "Heroes\\AXE" }\nb { ScriptFile "heroes/lina.lua" }\nc { ScriptFile "typed" } d { ScriptFile beside } }';
  const files = {
    "game/scripts/npc/npc_items_custom.txt": npc,
    "game/scripts/vscripts/heroes/axe.lua": "",
    "src/vscripts/typed.ts": "",
    "game/scripts/vscripts/beside.ts": "",
  };
  expect(findingsIn(files)).toEqual(["game/scripts/npc/npc_items_custom.txt:3 missing-script"]);
});

test("a misspelt constant gets the nearest real one", () => {
  const input =
    'r { a "DOTA_ABILITY_BEHAVIOR_AOE | DOTA_ABILITY_BEHAVIOUR_POINT" b "#DOTA_Tooltip" c DOTA_MY_OWN_FLAG }';
  const message: unknown = expect.stringContaining("did you mean DOTA_ABILITY_BEHAVIOR_POINT?");
  expect(check({ "a.txt": input })).toMatchObject([{ line: 1, column: 36, message }]);
});

test("every mistake of a KV3 file is shown, and its duplicate keys", () => {
  const text = "{\n\tRoar =\n\t{\n\t\ta = \n\t}\n\tb = 1\n\tb = 2\n\tc 3\n}";
  expect(findingsIn({ "a.vsndevts": text }).map((finding) => finding.split(" ")[1])).toEqual([
    "syntax",
    "duplicate-key",
    "syntax",
  ]);
});

test("a block comment is a finding, also where it leaves valid KV", () => {
  expect(check({ "a.txt": "r {\n/* old\nnote */\n}" })[0].message).toContain("/* */");
  expect(findingsIn({ "a.txt": 'r {\n/* old */ "a" "1"\n}' })).toEqual(["a.txt:2 block-comment"]);
});

test("Valve's other text formats are passed over, and reported only when named", () => {
  const cwd = folderWith({
    "rules.txt": 'criterion "IsDay" "day" "1" required\nresponse Hello\n{\n\tspeak "hi" noscene\n}',
  });
  expect(new Checker().check({ paths: [cwd] }).findings).toEqual([]);
  expect(new Checker().check({ paths: [join(cwd, "rules.txt")] }).findings).toMatchObject([{ rule: "passed-over" }]);
});

test("a long text of a localisation is no error, and a loadout may repeat its items", () => {
  const files = {
    "addon_english.txt": `lang { Tokens { story "${"x".repeat(5000)}" } }`,
    "heroes.txt": "DOTAHeroes { axe { Bot { Loadout {\nitem_tango ITEM_CONSUMABLE\nitem_tango ITEM_CORE } } } }",
  };
  expect(check(files)).toMatchObject([{ rule: "token-too-long", severity: "warning" }]);
});

test("a legacy code page is a warning", () => {
  expect(findingsIn({ "a.txt": Buffer.from('r {\nk "caf\xe9" }', "latin1") })).toEqual(["a.txt:2 not-utf8"]);
});

describeCorpus("the addons", () => {
  test("give no error", () => {
    const { findings, fileCount } = new Checker().check({ paths: [join(CORPUS, "addons")] });
    expect(fileCount).toBeGreaterThan(100);
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("with one mistake seeded, 95% of each kind are placed within two lines", () => {
    for (const { near, total, misses } of scoreSeededMistakes(addonKvFiles(), 100, folderWith(), 1)) {
      expect(near / total, misses.join("\n")).toBeGreaterThanOrEqual(0.95);
    }
  });
});
