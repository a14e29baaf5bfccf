// How many can play, and on which teams.
import type { Addon } from "../../addon/addon";
import { addonInfo } from "../../addon/addon-info";
import type { Block } from "../../addon/block";
import { Team } from "../engine/constants";

export const USUAL_PLAYERS = 10;

export const PLAYING_TEAMS = [
  Team.GOODGUYS,
  Team.BADGUYS,
  ...([1, 2, 3, 4, 5, 6, 7, 8] as const).map((number) => Team[`CUSTOM_${number}`]),
];

/** What addoninfo.txt says of one map, in KV3's layout or in KV's. */
export function infoOfMap(addon: Addon, map: string): Block | undefined {
  const info = addonInfo(addon);
  const listed = info
    ?.block("map_options")
    ?.blocks()
    .find(([, block]) => block.text("map") === map);
  return listed?.[1] ?? info?.block(map);
}
