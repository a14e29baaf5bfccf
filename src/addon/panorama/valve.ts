// What is Valve's own, beyond the description: names from Dota's files, and from addons that work.
import { panoramaDescription } from "./description";

const wordsOf = (list: string) => list.trim().split(/\s+/);

/** A test of whether a name matches any of the patterns. */
function anyOf(...patterns: RegExp[]): (name: string) => boolean {
  return (name) => patterns.some((pattern) => pattern.test(name));
}

/** Dota has these under `custom_game` itself. The name is from the Panorama folder, in lower case. */
export const isValveCustomGameFile = anyOf(
  /^\w+\/custom_game\/team_select(_empty_slot|_player|_team)?\.(xml|js|css)$/,
  /^\w+\/custom_game\/multiteam_(end_screen|(flyout|top)_scoreboard)(_player|_team)?\.(xml|js|css)$/,
  /^\w+\/custom_game\/multiteam_hero_select_overlay(_player|_team|_timer)?\.(xml|js|css)$/,
  /^\w+\/custom_game\/(shared_scoreboard_(styles\.css|updater\.js)|custom_game_end\.xml|hudstyles_dungeon\.css)$/,
  /^images\/custom_game\/(unassigned\.png|button_audio_(on|off)\.psd)$/,
);

/** Dota has hundreds of events that start so, and the description lists few. */
const isOtherPanelEvent = anyOf(/^(DOTA|UI)[A-Z]/, /^FireCustomGameEvent/, /^(Activated|Cancelled|PlaySoundEffect)$/);

/** Whether a handler can fire it with no script. */
export function isPanelEvent(name: string): boolean {
  return isOtherPanelEvent(name) || panoramaDescription().panelEvents.includes(name);
}

export const OTHER_PANEL_TYPES = wordsOf(`
  CustomUIElement Popup PopupCustomLayout TooltipPanel Tooltip TextTooltip ContextMenu SimpleContextMenu Frame
  MoviePanel TabButton TabContents DelayLoadList Grid VerticalScrollList UICanvas DragZoom PaginationButtons
`);

/** Hundreds of the panels of Dota's own HUD and dashboard start so, and no description lists them. */
export const isDotaPanelType = anyOf(/^(DOTA|Econ)[A-Z0-9]/);

/** The ids of the panels inside Panorama's own: a progress bar's halves, a slider's thumb, a scroll bar. */
export const isValvePart = anyOf(
  /_(Left|Right|Middle|FG|BG)$/,
  /^(Slider|DropDown|(Vertical|Horizontal)?Scroll)/,
  /^(AvatarImage|AbilityImage|ItemImage|Contents|TextEntry|PlaceholderText|(In|De)crementButton)$/,
);

const OTHER_PROPERTIES = wordsOf("paragraph-spacing animation-frame-time opacity-mask-threshold sound-trans");

export function allProperties(): string[] {
  return [...panoramaDescription().properties, ...OTHER_PROPERTIES];
}

/** The words that the values of properties can hold. No description has a grammar of them. */
export const KEYWORDS = wordsOf(`
  none auto normal true false inherit initial invert left right top bottom center middle center_nopixelsnap fit-children
  up down right-wrap left-wrap down-wrap up-wrap visible collapse squish clip noclip scroll shrink ellipsis min
  solid dashed dotted fill inset hollow linear radial contain contains cover clip_then_cover stretch round space
  repeat repeat-x repeat-y no-repeat light thin medium semi-bold semibold bold bolder lighter black italic italics
  condensed expanded underline line-through uppercase lowercase justify justify-letter-spacing nowrap point
  alpha-only static fixed ease ease-in ease-out ease-in-out infinite alternate reverse alternate-reverse forwards
  backwards both
`);

export const OTHER_GLOBALS = wordsOf("IsDotaAltPressed IsDotaCtrlPressed PlayUISoundScript StopUISoundScript");

/** The globals of those of Valve's scripts that addons include. The name is from the Panorama folder, in lower case. */
export const GLOBALS_OF_VALVE_SCRIPTS = new Map([
  [
    "scripts/custom_game/team_select.js",
    wordsOf(`
      g_TeamPanels g_PlayerPanels g_TEAM_SPECATOR OnLeaveTeamPressed OnLockAndStartPressed OnCancelAndUnlockPressed
      OnAutoAssignPressed OnShufflePlayersPressed FindOrCreatePanelForPlayer FindPlayerSlotInTeamPanel UpdateTeamPanel
      OnTeamPlayerListChanged OnPlayerSelectedTeam CheckForHostPrivileges UpdateTimer
    `),
  ],
  [
    "scripts/hud/dota_hud_pregame.js",
    wordsOf(`
      OnPreGameBecameHidden OnPlayerDraftBecameVisible OnStrategyBecameVisible OnHeroGridBecameVisible
      ShowVersusScreenV2 ShowMapLoadingScreen TransitionFromMapLoadingScreen
    `),
  ],
]);

/** Whether Valve's `dotastyles.css` has it as a `@define`. */
export const isDotaStylesDefine = anyOf(
  /^(baseText|baseBorder|offWhite|selectedTextBackgroundColor|goldColor|winnerGreen|loserRed|proVerifiedColor)$/i,
  /^(HeroSlot\dColor(Half)?|Rune[a-z]+Color|(Physical|Magical|Pure)DamageColor|NeutralTier\d|rarity_color_[a-z]+)$/i,
  /^(dota(Plus|Shard|level|playtime)|guild(Color|SecondaryColor|Pattern|Tier)|colorHomeStatLine)\w*$/i,
  /^(PreConnectedTransitionDuration|ContextMenuFadoutTime|contextmenu_zindex|mousepanningcursorsize|[a-z]+Font)$/i,
);

/** By how the tokens of Dota's own localisation start. */
export const mayBeValveToken = anyOf(
  /^(dota|npc_dota_|ui_|gameui_|valve_|panorama_|lobby_|game_mode_|econ_|item_|rarity_)/i,
  /^(custom_game_|custom_end_screen_|CustomEndScreen|custom_scoreboard_)/i,
  /^(LoadingScreenMapInfo|HeroSelectionTimer|HeroPick|(Ban|HeroPick|Strategy)Phase|addon_game_name)$/i,
);

/** Dota's own maps, which an addon may name without having them. */
export const isValveMap = anyOf(
  /^dota(_\d{3})?$/i,
  /^dota_(autumn|spring|summer|winter|desert|coloseum|journey|jungle|reef|cavern|ti10|halloween)$/i,
);
