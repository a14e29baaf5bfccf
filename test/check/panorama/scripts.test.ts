import { describe, expect, test } from "vitest";
import { PANORAMA, include, manifestOf, marked } from "./support";

describe("globals", () => {
  test("a name that nothing defines, with the local that was meant", () => {
    expect(marked({ js: "function Show(playerId) { $.Msg(playerid); setTimeout(Show); }" })).toEqual([
      "js-unknown-global playerid -> playerId",
      "js-unknown-global setTimeout",
    ]);
  });

  test.each([
    ["assigned", "function Start() { count = 0; } $.Msg(count);"],
    ["asked for", 'if (typeof Extra !== "undefined") Extra();'],
    ["a member of the global object", "(function (root) { root.Extra = 1; })(this); $.Msg(Extra);"],
    ["one of several that are computed", 'for (const key of ["Extra"]) globalThis[key] = 1; $.Msg(Extra);'],
    ["declared in a block", "if (Game.Time()) { function Extra() {} } Extra();"],
    ["JavaScript's or the engine's", "$.Msg(new Map(), JSON, DOTATeam_t.DOTA_TEAM_GOODGUYS, IsDotaAltPressed());"],
  ])("one that is %s", (_, js) => {
    expect(marked({ js })).toEqual([]);
  });

  test("a shared script's function counts in the layouts that reach it", () => {
    const other = (call: string) => ({
      ...manifestOf("hud.xml", "other.xml"),
      [`${PANORAMA}layout/custom_game/other.xml`]: `<root><scripts>${include("scripts/custom_game/hud.js")}</scripts><Panel onload="${call}" /></root>`,
    });
    const parts = { js: "function Show() { $.Msg(score); }", panels: "<script>var score = 0;</script>" };
    expect(marked({ ...parts, files: other("") })).toEqual([]);
    expect(marked({ ...parts, files: other("Show()") })).toEqual(["js-unknown-global score"]);
  });
});

describe("members", () => {
  test("of the engine's objects, its enums and panels", () => {
    const js = 'Players.GetGlod(0); $.Msg(DOTATeam_t.DOTA_TEAM_GODGUYS); $.GetContextPanel().AddClas("a");';
    expect(marked({ js })).toEqual([
      "js-unknown-member GetGlod -> GetGold",
      "js-unknown-member DOTA_TEAM_GODGUYS -> DOTA_TEAM_GOODGUYS",
      "js-unknown-member AddClas -> AddClass",
    ]);
  });

  test.each([
    ["added", "GameUI.Shop = {}; $.Msg(GameUI.Shop);"],
    ["added under another name", "const ui = GameUI; ui.Shop = {}; $.Msg(GameUI.Shop);"],
    ["asked for", "if (Game.Newer) Game.Newer();"],
    ["of the script's own object", "var Items = { sword: 1 }; $.Msg(Items.sword);"],
    ["given to a panel", "const panel = $.GetContextPanel(); panel.Update = () => {}; panel.Update();"],
  ])("one that is %s", (_, js) => {
    expect(marked({ js })).toEqual([]);
  });
});

describe("ids", () => {
  const panels = '<Label id="Chosen" /><ProgressBar id="Health" />';

  test("directly, through a wrapper, and by a search of the addon's own panel", () => {
    const js =
      '$("#chosen"); const byId = (id) => $(`#${id}`); byId("Gone"); $.GetContextPanel().FindChildTraverse("Lost");';
    expect(marked({ panels, js })).toEqual([
      "unknown-panel-id chosen -> Chosen",
      "unknown-panel-id Gone",
      "unknown-panel-id Lost",
    ]);
  });

  test.each([
    [
      "that a variable leaves without its end",
      '$.CreatePanel("Panel", $("#Chosen"), "tab_a"); var tab = ""; if (tab) $("#tab_" + tab);',
    ],
    ["that a script makes", '$.CreatePanel("Panel", $("#Chosen"), "Row"); $("#Row");'],
    [
      "that is computed when it is made",
      'for (let i = 0; i < 3; i++) $.CreatePanel("Panel", $("#Chosen"), "Row" + i); $("#Row2");',
    ],
    ["that is computed when it is sought", 'let id = "#Row"; id += Game.Time(); $(id);'],
    [
      "that comes from data",
      '$.CreatePanel("Panel", $("#Chosen"), Game.GetMapInfo().name); $.Msg("forest"); $("#forest");',
    ],
    ["in a string of XML", `$.Msg('<Panel id="Row" />'); $("#Row");`],
    ["of Valve's HUD", '$.GetContextPanel().GetParent().FindChildTraverse("minimap");'],
    ["inside one of Valve's panels", '$("#Health").FindChildTraverse("Health_Left");'],
  ])("one %s", (_, js) => {
    expect(marked({ panels, js })).toEqual([]);
  });

  test("one of a layout that is not loaded counts if that layout has the same script", () => {
    const spare = (script: string) => ({
      [`${PANORAMA}layout/custom_game/spare.xml`]: `<root><scripts>${include(`scripts/custom_game/${script}`)}</scripts><Panel id="Timer" /></root>`,
    });
    expect(marked({ js: '$("#Timer");', files: spare("hud.js") })).toEqual([]);
    expect(marked({ js: '$("#Timer");', files: spare("other.js") })).toEqual(["unknown-panel-id Timer"]);
  });
});

describe("styles", () => {
  test("Valve's own forms", () => {
    const css = `@define gold: #e4ae39ff;
      // it's a comment
      .Tilted { perspective-origin: 60% 5% invert; }
      @keyframes 'fade' { 0% { opacity: 0; } }
      Label:hover { color: gradient( linear, 0% 0%, 0% 100%, from( gold ), to (offWhite) ); width: fill-parent-flow (1.0);
        background-image: url(s2r://panorama/images/a_png.vtex); font-family: Radiance; -s2-mix-blend-mode: additive; }`;
    expect(marked({ css })).toEqual([]);
  });

  test("a lost semicolon", () => {
    expect(marked({ css: "Label {\n  width: 1px\n  height: 2px;\n}" })).toEqual([expect.stringMatching(/^css-syntax/)]);
  });

  test("a property in a sheet, an attribute and a script", () => {
    const parts = {
      css: "Label { display: flex; }",
      panels: '<Label style="widht: 1px;" />',
      js: '$.GetContextPanel().style.visiblity = "a";',
    };
    expect(marked(parts)).toEqual([
      "css-unknown-property widht -> width",
      "css-unknown-property visiblity -> visibility",
      "css-unknown-property display",
    ]);
  });

  test("colours and defines, one of them imported", () => {
    const css = `@import url("file://{resources}/styles/custom_game/shared.css");
      Label { width: rowWidth; height: rowWidht; color: goldish; wash-color: #12345; border: 1px solid ff0000; }`;
    expect(marked({ css, files: { [`${PANORAMA}styles/custom_game/shared.css`]: "@define rowWidth: 9px;" } })).toEqual([
      "css-unknown-value rowWidht -> rowWidth",
      "css-unknown-value goldish",
      "css-unknown-value #12345",
      "css-unknown-value ff0000 -> #ff0000",
    ]);
  });

  test("the defines of a sheet that does not parse still count, and no others", () => {
    const files = { [`${PANORAMA}styles/custom_game/broken.css`]: "@define leaf: #0f0; Label {" };
    const css =
      '@import url("file://{resources}/styles/custom_game/broken.css"); Label { color: leaf; wash-color: bark; }';
    expect(marked({ css, files })).toEqual(["css-syntax L", "css-unknown-value bark -> black"]);
  });

  test("a sheet of Valve's may define anything, and a missing one is reported", () => {
    expect(marked({ css: '@import url("s2r://panorama/styles/hudstyles.vcss_c"); Label { color: hudTint; }' })).toEqual(
      [],
    );
    expect(marked({ css: '@import url("file://{resources}/styles/custom_game/gone.css");' })).toEqual([
      "missing-include file://{resources}/styles/custom_game/gone.css",
    ]);
  });
});
