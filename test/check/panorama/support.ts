import { PANORAMA_RULES } from "../../../src/check/panorama/rules";
import { RULES } from "../../../src/check/rules";
import type { SpannedFinding } from "../../../src/findings/finding";
import { check } from "../../support/check";

const OTHER_RULES = RULES.filter((rule) => !PANORAMA_RULES.includes(rule)).map(({ name }) => name);

export const PANORAMA = "content/panorama/";
export const LAYOUT = `${PANORAMA}layout/custom_game/hud.xml`;
export const SCRIPT = `${PANORAMA}scripts/custom_game/hud.js`;
export const SHEET = `${PANORAMA}styles/custom_game/hud.css`;
export const SERVER = "game/scripts/vscripts/addon_game_mode.lua";

export type Files = Record<string, string | Uint8Array>;

export interface Parts {
  /** What stands in the layout's root panel. */
  panels?: string;
  js?: string;
  css?: string;
  lua?: string;
  /** More files, or ones that take the place of these. */
  files?: Files;
}

export const include = (name: string) => `<include src="file://{resources}/${name}" />`;

export function manifestOf(...layouts: string[]): Files {
  const elements = layouts.map(
    (name) => `<CustomUIElement type="Hud" layoutfile="file://{resources}/layout/custom_game/${name}" />`,
  );
  return {
    [`${PANORAMA}layout/custom_game/custom_ui_manifest.xml`]: `<root><Panel>${elements.join("")}</Panel></root>`,
  };
}

/** An addon with one layout, which has one script and one style sheet. */
export function addonWith({ panels = "", js = "", css = "", lua = "", files = {} }: Parts): Files {
  const head = `<styles>${include("styles/custom_game/hud.css")}</styles><scripts>${include("scripts/custom_game/hud.js")}</scripts>`;
  const layout = `<root>${head}\n<Panel>${panels}</Panel></root>`;
  return { ...manifestOf("hud.xml"), [LAYOUT]: layout, [SCRIPT]: js, [SHEET]: css, [SERVER]: lua, ...files };
}

export function findingsIn(files: Files): SpannedFinding[] {
  return check(files, { disable: OTHER_RULES });
}

/** Each finding as its rule and the text that it marks, with the first fix's text after an arrow. */
export function marked(parts: Parts): string[] {
  const files = addonWith(parts);
  return findingsIn(files).map(({ rule, file, start, end, fixes }) => {
    const fix = fixes.at(0)?.edits[0].text;
    return `${rule} ${String(files[file]).slice(start, end)}${fix === undefined ? "" : ` -> ${fix}`}`;
  });
}
