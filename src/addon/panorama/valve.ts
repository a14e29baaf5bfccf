// What is Valve's own, beyond the description: names from Dota's files, and from addons that work.
import { panoramaDescription } from "./description";

/** Dota has these under `custom_game` itself. `name` is from the Panorama folder, in lower case. */
export function isValveCustomGameFile(name: string): boolean {
  const isTeamSelect = /\/team_select(_empty_slot|_player|_team)?\.\w+$/.test(name);
  const isMultiteam =
    /\/multiteam_(end_screen|(flyout|top)_scoreboard|hero_select_overlay)(_player|_team|_timer)?\.\w+$/.test(name);
  const isShared = /\/(shared_scoreboard_(styles\.css|updater\.js)|custom_game_end\.xml|hudstyles_dungeon\.css)$/.test(
    name,
  );
  if (/^images\/custom_game\/(unassigned\.png|button_audio_(on|off)\.psd)$/.test(name)) return true;
  return /^(layout|scripts|styles)\/custom_game\/[^/]+$/.test(name) && (isTeamSelect || isMultiteam || isShared);
}

const wordsOf = (list: string) => list.trim().split(/\s+/);

const OTHER_PANEL_EVENTS =
  /^(DOTA|UI)[A-Z]|^FireCustomGameEvent|^(Activated|Cancelled|PlaySoundEffect|SetPanelStyle|DropdownMenuClosed)$/;

/** Whether a handler can fire it with no script. Dota has hundreds more than the description lists. */
export function isPanelEvent(name: string): boolean {
  return OTHER_PANEL_EVENTS.test(name) || panoramaDescription().panelEvents.includes(name);
}

export const OTHER_PANEL_TYPES = wordsOf(`
  CustomUIElement Popup PopupCustomLayout TooltipPanel Tooltip TextTooltip ContextMenu SimpleContextMenu Frame MoviePanel
  TabButton TabContents DelayLoadList Grid VerticalScrollList UICanvas DragZoom PaginationButtons EdgeScroller
`);

/** Hundreds of the panels of Dota's own HUD and dashboard start so, and no description lists them. */
export function isDotaPanelType(name: string): boolean {
  return /^(DOTA|Econ)[A-Z0-9]/.test(name);
}

/** The ids of the panels inside Panorama's own: a progress bar's halves, a slider's thumb, a scroll bar. */
export function isValvePart(id: string): boolean {
  return /_(Left|Right|Middle|FG|BG)$|^(Slider|DropDown|(Vertical|Horizontal)?Scroll)|^(AvatarImage|AbilityImage|ItemImage|Contents|TextEntry|PlaceholderText|(In|De)crementButton)$/.test(
    id,
  );
}

export const OTHER_PROPERTIES = [
  "paragraph-spacing",
  "animation-frame-time",
  "opacity-mask-threshold",
  "sound-trans",
  "background-blend-mode",
];

export function isProperty(name: string): boolean {
  return [panoramaDescription().properties, OTHER_PROPERTIES].some((names) => names.includes(name.toLowerCase()));
}

/** The words that the values of properties can hold. No description has a grammar of them. */
export const KEYWORDS = wordsOf(`
  none auto normal true false inherit initial left right top bottom center middle center_nopixelsnap fit-children
  up down right-wrap left-wrap down-wrap up-wrap visible collapse squish clip noclip scroll shrink ellipsis min
  solid dashed dotted fill inset hollow linear radial contain contains cover clip_then_cover stretch round space
  repeat repeat-x repeat-y no-repeat light thin medium semi-bold semibold bold bolder lighter black italic italics condensed expanded
  underline line-through uppercase lowercase justify justify-letter-spacing nowrap point alpha-only static fixed
  ease ease-in ease-out ease-in-out infinite alternate reverse alternate-reverse forwards backwards both
`);

export const OTHER_GLOBALS = ["IsDotaAltPressed", "IsDotaCtrlPressed", "PlayUISoundScript", "StopUISoundScript"];

export const OTHER_MEMBERS: Record<string, string[] | undefined> = {};

const DOTA_STYLES_DEFINES = [
  /^(baseText|baseBorder|offWhite|selectedTextBackgroundColor|goldColor|winnerGreen|loserRed|proVerifiedColor)$/i,
  /^(HeroSlot\dColor(Half)?|Rune[a-z]+Color|(Physical|Magical|Pure)DamageColor|NeutralTier\d|rarity_color_[a-z]+)$/i,
  /^(dota(Plus|Shard|level|playtime)|guild(Color|SecondaryColor|Pattern|Tier)|colorHomeStatLine)\w*$/i,
  /^(PreConnectedTransitionDuration|ContextMenuFadoutTime|contextmenu_zindex|mousepanningcursorsize|[a-z]+Font)$/i,
];

/** Whether Valve's `dotastyles.css` has it as a `@define`. */
export function isDotaStylesDefine(name: string): boolean {
  return DOTA_STYLES_DEFINES.some((pattern) => pattern.test(name));
}

/** How the tokens of Dota's own localisation start. */
export function mayBeValveToken(token: string): boolean {
  return /^(dota|npc_dota_|ui_|gameui_|valve_|panorama_|custom_game_|custom_end_screen_|CustomEndScreen|custom_scoreboard_|lobby_|game_mode_|econ_|item_)/i.test(
    token,
  );
}

/** Dota's own maps, which an addon may name without having them. */
export function isValveMap(name: string): boolean {
  return /^dota(_(\d{3}|autumn|spring|summer|winter|desert|coloseum|journey|jungle|reef|cavern|ti10|halloween))?$/i.test(
    name,
  );
}
