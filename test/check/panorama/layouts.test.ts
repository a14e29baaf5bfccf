import { describe, expect, test } from "vitest";
import { LAYOUT, PANORAMA, type Parts, addonWith, findingsIn, include, manifestOf, marked } from "./support";

const withHead = (head: string): Parts => ({ files: { [LAYOUT]: `<root>${head}<Panel /></root>` } });
const english = (tokens: string) => ({ "game/resource/addon_english.txt": `"lang" { "Tokens" {\n${tokens}\n} }` });

describe("XML", () => {
  test("a tag that is left open", () => {
    expect(marked({ panels: '<Label text="a">' })).toEqual(["xml-syntax </Panel>"]);
  });

  test("what Panorama takes beyond XML", () => {
    const panels = `<!-- a -- b --><Label html="true" text="<b>a</b>\n<br>" /><Script>if (1 < 2 && 3) $.Msg("<br>&nbsp;");</Script>`;
    expect(marked({ panels })).toEqual([]);
  });

  test("a panel's type", () => {
    const js = '$.CreatePanel("Buton", $.GetContextPanel(), "");';
    expect(marked({ panels: "<Lable /><DOTAHudSomething /><DOTAHeroImag />", js })).toEqual([
      "unknown-panel-type Lable -> Label",
      "unknown-panel-type DOTAHeroImag -> DOTAHeroImage",
      "unknown-panel-type Buton -> Button",
    ]);
  });
});

describe("files", () => {
  test("an include of the addon's own", () => {
    expect(marked(withHead(`<scripts>${include("scripts/custom_game/hub.js")}</scripts>`))).toEqual([
      "missing-include file://{resources}/scripts/custom_game/hub.js -> hud.js",
    ]);
  });

  test("Valve's files, another letter case, and a compiled name", () => {
    const valve = ["styles/dotastyles.css", "styles/custom_game/team_select.css", "Styles/Custom_Game/HUD.css"].map(
      include,
    );
    const compiled = ["hud.vcss_c", "other.vcss_c"].map(
      (name) => `<include src="s2r://panorama/styles/custom_game/${name}" />`,
    );
    expect(marked(withHead(`<styles>${[...valve, ...compiled].join("")}</styles>`))).toEqual([]);
  });

  test("a folder outside custom_game that is plainly the addon's", () => {
    const { files } = withHead(`<scripts>${include("scripts/lib/gone.js")}</scripts>`);
    expect(marked({ files: { ...files, [`${PANORAMA}scripts/lib/vectors.js`]: "" } })).toEqual([
      "missing-include file://{resources}/scripts/lib/gone.js",
    ]);
  });

  test("images in layouts, styles and scripts", () => {
    const image = (name: string) => `file://{images}/custom_game/${name}.png`;
    const parts = {
      panels: `<Image src="${image("a")}" /><Image src="${image("there")}" /><Image src="file://{images}/heroes/axe.png" />`,
      css: `Panel { background-image: url("${image("b")}"); opacity-mask: url("${image("built")}"); }`,
      js: `$.Msg('url("${image("c")}")', "file://{images}/custom_game/" + Game.Time() + ".png");`,
      files: {
        [`${PANORAMA}images/custom_game/there.png`]: "",
        "game/panorama/images/custom_game/built_png.vtex_c": "",
      },
    };
    expect(marked(parts)).toEqual(["a", "c", "b"].map((name) => `missing-image ${image(name)}`));
  });

  test("a repository without its pictures is told once", () => {
    const panels = ["a", "b", "c", "d"]
      .map((name) => `<Image src="file://{images}/custom_game/${name}.png" />`)
      .join("");
    expect(marked({ panels })).toHaveLength(1);
  });

  test.each<[string, Parts]>([
    [
      "a script",
      { js: '$.GetContextPanel().BLoadLayout("file://{resources}/layout/custom_game/row.xml", false, false);' },
    ],
    [
      "a computed name",
      { js: 'function Load(name) { $.Msg("file://{resources}/layout/custom_game/" + name + ".xml"); }' },
    ],
    ["Lua", { lua: 'CustomUI:DynamicHud_Create(-1, "row", "file://{resources}/layout/custom_game/row.xml", {})' }],
  ])("a layout that is named by %s is read, and no other", (_, parts) => {
    const files = { [`${PANORAMA}layout/custom_game/row.xml`]: "<root><Wrong /></root>" };
    expect(marked({ ...parts, files })).toEqual(["unknown-panel-type Wrong"]);
    expect(marked({ files })).toEqual([]);
  });

  test("a snippet", () => {
    const panels = '<snippets><snippet name="PlayerRow"><Panel /></snippet></snippets>';
    const js =
      'const load = (name) => $.GetContextPanel().BLoadLayoutSnippet(name); load("PlayerRow"); load("PlayerRwo");';
    expect(marked({ panels, js })).toEqual(["missing-snippet PlayerRwo -> PlayerRow"]);
  });
});

describe("handlers", () => {
  test("a function that no included script defines, placed behind entities", () => {
    const panels = '<Button onactivate="Pick(&quot;a&quot;); Pikc()" />';
    expect(marked({ panels, js: "function Pick() {}" })).toEqual(["unknown-handler Pikc -> Pick"]);
  });

  test("Panorama's own events, with bare arguments", () => {
    const handlers = [
      "AddStyle( Open )",
      "UIShowTextTooltip(Some words here)",
      "DOTAShowAbilityTooltip(axe_call) ToggleStyle(a)",
    ];
    expect(marked({ panels: handlers.map((text) => `<Button onactivate="${text}" />`).join("") })).toEqual([]);
  });

  test("another layout's function does not count", () => {
    const other = `${PANORAMA}layout/custom_game/other.xml`;
    const files = { ...manifestOf("hud.xml", "other.xml"), [other]: '<root><Button onactivate="Pick()" /></root>' };
    expect(marked({ js: "function Pick() {}", files })).toEqual(["unknown-handler Pick"]);
  });

  test("a layout without scripts that a script loads has that script's globals", () => {
    const js = 'function Pick() {} $.GetContextPanel().BLoadLayout("file://{resources}/layout/custom_game/row.xml");';
    const files = { [`${PANORAMA}layout/custom_game/row.xml`]: '<root><Button onactivate="Pick()" /></root>' };
    expect(marked({ js, files })).toEqual([]);
  });

  test("beside a script that does not parse, only that is reported", () => {
    expect(marked({ panels: '<Button onactivate="Pick()" />', js: "function Pick( {}}" })).toEqual(["js-syntax }"]);
  });
});

describe("tokens", () => {
  test("in a layout, a tooltip, a script and Lua", () => {
    const parts = {
      panels: '<Label text="#Your_Lane" /><Label text="#your_lanes" onmouseover="UIShowTextTooltip(#hint)" />',
      js: 'const say = (name) => $.Localize("#" + name); say("gone"); $.Localize("#lane_" + Game.Time());',
      lua: 'print({ text = "#too_far", colour = "#ff0000" }, "#lane_" .. GetMapName())',
      files: english('"your_lane" "Your lane"'),
    };
    expect(marked(parts)).toEqual([
      "missing-token your_lanes -> your_lane",
      "missing-token hint",
      "missing-token gone",
      "missing-token too_far",
    ]);
  });

  test("Valve's, those of a #base, and those behind a stray quote", () => {
    const files = {
      "game/resource/addon_english.txt": '#base "more.txt"\n"lang" { "Tokens" {\n"a" "5" tall"\n"after" "x"\n} }',
      "game/resource/more.txt": '"lang" { "Tokens" { "included" "x" } }',
    };
    const panels = ["DOTA_Cancel", "included", "after"].map((token) => `<Label text="#${token}" />`).join("");
    expect(marked({ panels, files })).toEqual([]);
  });

  test("those behind a lost quote on the same line, but none in a comment", () => {
    const files = english('"a" "Tall "after" "x y" "last" "z"\n// "retired" "x"');
    const panels = ["after", "last", "retired"].map((token) => `<Label text="#${token}" />`).join("");
    expect(marked({ panels, files })).toEqual(["missing-token retired"]);
  });

  test("without an English file there is nothing to go by", () => {
    expect(marked({ panels: '<Label text="#anything" />' })).toEqual([]);
  });

  test("Localize without the mark", () => {
    const js = '$.Localize("your_lane"); $.Localize("Plain"); $.Localize("DOTA_Tooltip_ability_" + Game.Time());';
    expect(marked({ js, files: english('"your_lane" "Your lane"') })).toEqual([
      "unmarked-token your_lane -> #your_lane",
      "unmarked-token DOTA_Tooltip_ability_ -> #DOTA_Tooltip_ability_",
    ]);
  });

  test("an empty text is no token, even where the file has an empty key", () => {
    expect(marked({ js: '$.Localize("");', files: english('"" ""') })).toEqual([]);
  });

  test("the names in a table of data have one cause, and no fix that would change them", () => {
    const js = 'const lanes = [{ id: "top" }, { id: "mid" }]; for (const lane of lanes) $.Localize(lane.id);';
    const [top, mid] = findingsIn(addonWith({ js, files: english('"top" "Top"\n"mid" "Middle"') }));
    expect(top).toMatchObject({ rule: "unmarked-token", fixes: [], cause: expect.any(String) as string });
    expect(mid.cause).toBe(top.cause);
  });
});

describe("a handler beside a script of Valve's", () => {
  const beside = (script: string) => {
    const buttons = '<Button onactivate="OnAutoAssignPressed()" /><Button onactivate="Surrender()" />';
    return marked({
      files: { [LAYOUT]: `<root><scripts>${include(script)}</scripts><Panel>${buttons}</Panel></root>` },
    });
  };

  test("whose globals are known", () => {
    expect(beside("scripts/custom_game/team_select.js")).toEqual(["unknown-handler Surrender"]);
  });

  test("of which nothing is known", () => {
    expect(beside("scripts/hud/dota_hud_shop.js")).toEqual([]);
  });
});

test("a type that is used again and again with an attribute of its own may be Valve's", () => {
  const twice = (attribute: string) => `<Label class="a" />${`<MatchRecord ${attribute}="b" />`.repeat(2)}`;
  expect(marked({ panels: twice("record") })).toEqual([]);
  expect(marked({ panels: twice("class") })).toEqual(Array(2).fill("unknown-panel-type MatchRecord"));
});

test("a panel that is found in Valve's interface has Valve's snippets", () => {
  const loading = (panel: string) => marked({ js: `${panel}.BLoadLayoutSnippet("Options");` });
  expect(loading('$.GetContextPanel().GetParent().FindChildTraverse("Settings")')).toEqual([]);
  expect(loading("$.GetContextPanel()")).toEqual(["missing-snippet Options"]);
});

describe("maps", () => {
  const maps = { "content/maps/forest.vmap": "", "game/maps/arena.vpk": "" };

  test.each([
    ["KV", '"AddonInfo" {\n// forrest\n"maps" "Arena forrest dota" }'],
    ["KV3", '{ maps = ["arena"] map_options = [{ map = "forrest" }] }'],
  ])("a name in %s", (_, info) => {
    expect(marked({ files: { ...maps, "game/addoninfo.txt": info } })).toEqual(["unknown-map forrest -> forest"]);
  });

  test("a repository without maps", () => {
    expect(marked({ files: { "game/addoninfo.txt": '"AddonInfo" { "maps" "forest" }' } })).toEqual([]);
  });
});
