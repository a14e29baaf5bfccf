// The files around each example in the manual of findings.

export const LAYOUT = "../content/panorama/layout/custom_game/custom_loading_screen.xml";
export const SERVER = "scripts/vscripts/addon_game_mode.lua";

/** A layout that the game loads without a manifest, with these elements in its root. */
export function withLayout(...elements: string[]): Record<string, string> {
  return { [LAYOUT]: ["<root>", ...elements.map((element) => `  ${element}`), "</root>"].join("\n") };
}

export function withScript(script: string, panel = "<Panel />"): Record<string, string> {
  return {
    ...withLayout('<scripts><include src="file://{resources}/scripts/custom_game/hud.js" /></scripts>', panel),
    "../content/panorama/scripts/custom_game/hud.js": script,
  };
}

export function withStyles(styles: string): Record<string, string> {
  return {
    ...withLayout('<styles><include src="file://{resources}/styles/custom_game/hud.css" /></styles>', "<Panel />"),
    "../content/panorama/styles/custom_game/hud.css": styles,
  };
}
