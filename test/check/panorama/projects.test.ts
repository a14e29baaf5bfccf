import { describe, expect, test } from "vitest";
import { baselineOf, beyondBaseline } from "../../../src/findings/baseline";
import { Checker } from "../../../src/check/checker";
import { places } from "../../support/check";
import { folderWith } from "../../support/folders";
import { type Files, LAYOUT, PANORAMA, SCRIPT, SERVER, SHEET, addonWith, findingsIn, marked } from "./support";

const LISTENER = 'CustomGameEventManager:RegisterListener("pick", print)';

function renamed(files: Files, rename: (path: string) => string): Files {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]));
}

function without(files: Files, left: string): Files {
  return Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith(left)));
}

describe("the folder", () => {
  test.each<[string, (path: string) => string]>([
    ["under dota_addons", (path) => path.replace("/", "/dota_addons/lanes/")],
    ["in the game's folder", (path) => path.replace("content/", "game/")],
    [
      "in another letter case",
      (path) => path.replace("panorama/scripts", "Panorama/Scripts").replace("panorama", "Panorama"),
    ],
  ])("%s", (_, rename) => {
    expect(places(findingsIn(renamed(addonWith({ js: "gone();" }), rename)))).toEqual([
      `${rename(SCRIPT)}:1 js-unknown-global`,
    ]);
  });

  test("without one, or with compiled files alone, a listener is no finding", () => {
    const server = without(addonWith({ lua: LISTENER }), "content/");
    expect(findingsIn(server)).toEqual([]);
    expect(findingsIn({ ...server, "game/panorama/layout/custom_game/custom_ui_manifest.vxml_c": "" })).toEqual([]);
    expect(
      findingsIn({
        ...without(addonWith({ lua: LISTENER }), SCRIPT),
        "game/panorama/scripts/custom_game/hud.vjs_c": "",
      }),
    ).toEqual([]);
  });
});

test("UTF-16, a byte-order mark and CRLF read like clean files", () => {
  const clean = addonWith({
    panels: '\n<Button\n onactivate="\nGone()" />',
    js: "\n\n  lost();",
    css: "a {\n  display: a;\n}",
  });
  const positions = (files: Files) => findingsIn(files).map(({ line, column, rule }) => [line, column, rule]);
  expect(positions(clean)).toHaveLength(3);
  for (const encoding of ["utf8", "utf16le"] as const) {
    const saved = [LAYOUT, SCRIPT, SERVER, SHEET].map((path) => [
      path,
      Buffer.from(`\ufeff${String(clean[path]).replaceAll("\n", "\r\n")}`, encoding),
    ]);
    expect(positions({ ...clean, ...Object.fromEntries(saved) })).toEqual(positions(clean));
  }
});

test("a file in an old code page still parses", () => {
  const inCodePage = (text: string) => Buffer.from(text, "latin1");
  const files = {
    [LAYOUT]: inCodePage(String(addonWith({ panels: '<Label text="é" />' })[LAYOUT])),
    [SCRIPT]: inCodePage('$.Msg("é"); // é'),
  };
  expect(findingsIn(addonWith({ files }))).toEqual([]);
});

test("an ignore comment above a tag counts for all its lines, and not for the next tag", () => {
  const panels =
    '\n<!-- dotakv-ignore -->\n<Button text="a > b"\nonactivate="First()" />\n<Button\nonactivate="Second()" />';
  expect(marked({ panels, js: "/** dotakv-ignore */\ngone();" })).toEqual(["unknown-handler Second"]);
});

describe("a baseline", () => {
  const lua = `CustomGameEventManager:RegisterListener("pick", function(_, event) print(event.side) end)
    CustomGameEventManager:Send_ServerToAllClients("toast", {})`;
  const sending = (fields: string) => `GameEvents.SendCustomGameEventToServer("pick", { ${fields} }); Show();`;
  const before = () => findingsIn(addonWith({ lua, js: sending("lane: 1") }));
  const after = () => {
    const files = { "content/panorama/scripts/custom_game/draft.js": 'GameEvents.Subscribe("toast", $.Msg);' };
    return findingsIn(addonWith({ lua, js: sending("lane: 1, hero: 2"), files }));
  };

  test("outlasts a further field, and a script that is not loaded", () => {
    expect(after()).toHaveLength(3);
    expect(beyondBaseline(baselineOf(".", before(), []), after())).toEqual([]);
  });

  test("also one that holds whole messages", () => {
    const identities = before().map(({ file, rule, message }) => `${file} [${rule}] ${message}`);
    expect(beyondBaseline({ folder: ".", rules: [], identities }, after())).toEqual([]);
  });
});

test.each([
  ["a slip of the hand", "pick_lnae", ["unsent-event"]],
  ["another word", "pick_road", []],
])("the two ends of an event that differ by %s are not both changed without asking", (_, name, rules) => {
  const js = 'GameEvents.SendCustomGameEventToServer("pick_lane", {});';
  const findings = findingsIn(addonWith({ js, lua: `CustomGameEventManager:RegisterListener("${name}", print)` }));
  expect(findings.map(({ fixes }) => fixes.length)).toEqual([1, 1]);
  expect(findings.filter(({ fixes }) => !fixes[0].isGuess).map(({ rule }) => rule)).toEqual(rules);
});

test("ignore comments in each language", () => {
  const panels = "\n<!-- dotakv-ignore unknown-panel-type -->\n<Wrong />";
  expect(marked({ panels, js: "gone(); // dotakv-ignore", css: "a { display: a; /* dotakv-ignore */ }" })).toEqual([]);
});

test("an unsaved text is what is checked", () => {
  const folder = folderWith(addonWith({ js: "gone();" }));
  const checker = new Checker({ dota: false });
  const rules = () => checker.check({ paths: [folder] }).findings.map(({ rule }) => rule);
  expect(rules()).toContain("js-unknown-global");
  checker.disk.lay(`${folder}/${SCRIPT}`, "function gone() {} gone();");
  expect(rules()).not.toContain("js-unknown-global");
});

describe("TypeScript", () => {
  const SOURCE = "src/panorama/hud.ts";

  test("names in a source that is not built count as sent and heard", () => {
    const source =
      'enum Event { Pick = "pick" }\nfunction Pick(): void { send(Event.Pick); useGameEvent(`wave_${n}`); }';
    const lua = `${LISTENER} CustomGameEventManager:Send_ServerToAllClients("wave_1", {})`;
    const files = (panels: string) => without(addonWith({ panels, lua, files: { [SOURCE]: source } }), SCRIPT);
    expect(findingsIn(files('<Button onactivate="Pick()" />'))).toEqual([]);
    expect(places(findingsIn(files('<Button onactivate="Drop()" />')))).toEqual([`${LAYOUT}:2 unknown-handler`]);
  });

  test("sources in a folder of any name count, and tools do not", () => {
    const withSource = (text: string) => addonWith({ lua: LISTENER, files: { "ui/lanes.ts": text } });
    expect(
      findingsIn(withSource('GameEvents.SendCustomGameEventToServer(names.first, {}); const first = "pick";')),
    ).toEqual([]);
    expect(places(findingsIn(withSource('console.log("pick");')))).toEqual([`${SERVER}:1 unsent-event`]);
  });

  test("the server's sources count too", () => {
    const files = { "src/vscripts/mode.ts": 'CustomGameEventManager.RegisterListener("pick", () => {});' };
    expect(findingsIn(addonWith({ js: 'GameEvents.SendCustomGameEventToServer("pick", {});', files }))).toEqual([]);
  });

  test.each([
    ["beside the script", "../../../../src/panorama/hud.ts", false],
    ["in the script, by a bundler", "webpack://lanes/./hud.ts", true],
  ])("a map %s moves a finding and its fix to the source", (_, source, isInline) => {
    // The script's first line is the source's third.
    const map = JSON.stringify({ version: 3, sources: [source], names: [], mappings: "AAEA" });
    const comment = isInline
      ? `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`
      : "";
    const files = {
      [SOURCE]: "type Id = number;\n\n  Players.GetGlod(0 as Id);",
      ...(isInline ? {} : { [`${SCRIPT}.map`]: map }),
    };
    const [finding] = findingsIn(addonWith({ js: `Players.GetGlod(0);${comment}`, files }));
    expect(finding).toMatchObject({ file: SOURCE, line: 3, column: 11, endColumn: 18 });
    expect(finding.fixes[0].edits[0]).toMatchObject({ start: finding.start, text: "GetGold" });
  });

  test("a damaged map leaves the finding in the script", () => {
    expect(places(findingsIn(addonWith({ js: "gone();", files: { [`${SCRIPT}.map`]: "{" } })))).toEqual([
      `${SCRIPT}:1 js-unknown-global`,
    ]);
  });
});

test("deep, circular and doubling input ends", () => {
  const doubling = Array.from({ length: 60 }, (_, index) => `const a${index + 1} = a${index} + a${index};`).join("");
  const js = `(() => { const a0 = "a"; ${doubling} $(a60); function f(x) { $(x); f(x + "a"); } f(a1); })();`;
  const files = { [`${PANORAMA}scripts/custom_game/deep.js`]: "[".repeat(20000) + "]".repeat(20000) };
  const panels = `<scripts><include src="file://{resources}/scripts/custom_game/deep.js" /></scripts>${"<Panel>".repeat(5000)}${"</Panel>".repeat(5000)}`;
  expect(marked({ js, panels, files, css: '@import url("file://{resources}/styles/custom_game/hud.css");' })).toEqual(
    [],
  );
});
