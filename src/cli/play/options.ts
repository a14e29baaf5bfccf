// The command's options, and the work that they ask for.
import type { Addon } from "../../addon/addon";
import { firstMapOf } from "../../addon/addon-info";
import type { Project } from "../../findings/project";
import { failure } from "../../host/failure";
import { customAbilityNames } from "../../play/cast/owners";
import type { Job, Setup } from "../../play/jobs";
import type { PlayFinding } from "../../play/outcome";
import { castJobs, matchJobs, otherMapJobs } from "../../play/plan";
import type { Shard } from "../../play/selection/shards";
import { type LineupName, type SituationName, isLineup } from "../../play/situation-names";
import { nativePath } from "../input";
import type { PLAY_PRINTERS } from "./print";

export interface Options extends Pick<Setup, "seed" | "mode" | "debug"> {
  cast?: string[] | true;
  situation?: LineupName | SituationName;
  since?: string;
  watch?: boolean;
  shard?: Shard;
  minutes: number;
  players?: number;
  map?: string;
  vmap: boolean;
  dota?: string;
  workers?: number;
  coverage?: string | true;
  report?: string;
  strict?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  format: keyof typeof PLAY_PRINTERS;
}

const USUAL_MINUTES = 10;

/** Whatever chooses among abilities means `--cast`. */
export function isCast({ cast, since, watch, shard, situation }: Options): boolean {
  return (
    [cast, since, watch, shard].some((given) => given !== undefined) ||
    (situation !== undefined && !isLineup(situation))
  );
}

export function isPartial({ cast, since, shard, situation }: Options): boolean {
  return Array.isArray(cast) || [since, shard, situation].some((given) => given !== undefined);
}

export function setupOf(addon: Addon, { setup, http, entities, players, map }: Project, options: Options): Setup {
  const { seed, mode, debug, dota, vmap, coverage, report } = options;
  return {
    folder: addon.files.root,
    dota: dota && nativePath(dota),
    map: options.map ?? map ?? firstMapOf(addon),
    readsMap: vmap,
    seed,
    mode,
    debug,
    countsLines: coverage !== undefined || report !== undefined,
    records: report !== undefined,
    project: { setup, http, entities, players },
  };
}

/** With `touched`, only those abilities are tried. */
export function jobsOf(addon: Addon, project: Project, options: Options, touched: Set<string> | undefined): Job[] {
  const { cast, situation, minutes, players, shard } = options;
  if (situation !== undefined && isLineup(situation)) {
    if (isCast(options)) throw failure("bad-argument", `${situation} is a situation of a match, not of --cast`);
    return matchJobs(minutes, players, situation);
  }
  if (!isCast(options)) {
    const isMapChosen = (options.map ?? project.map) !== undefined;
    return [...matchJobs(minutes, players, undefined), ...(isMapChosen ? [] : otherMapJobs(addon, minutes, players))];
  }
  const names = Array.isArray(cast) ? [...new Set(cast.flatMap((list) => list.split(",")))] : customAbilityNames(addon);
  const unknown = names.find((name) => addon.ability(name) === undefined);
  if (unknown !== undefined) throw failure("bad-argument", `${unknown} is not in the addon's KV`);
  return castJobs(
    addon,
    names.filter((name) => touched?.has(name) ?? true),
    situation,
    shard,
  );
}

const quoted = (word: string) => (/^[\w./:-]+$/.test(word) ? word : `"${word}"`);

/** Nothing for a finding that came as the addon loaded: any run repeats that. */
export function repeatCommand(
  folder: string,
  { abilities, situation, onMap }: PlayFinding,
  options: Options,
): string | undefined {
  if (situation === undefined && abilities === undefined && onMap === undefined) return undefined;
  const { minutes, players, map, vmap, seed, mode, debug, dota } = { ...options, ...onMap };
  const words = ["dotakv", "play", folder];
  if (abilities !== undefined) words.push("--cast", abilities[0]);
  if (situation !== undefined) words.push("--situation", situation);
  if (abilities === undefined && minutes !== USUAL_MINUTES) words.push("--minutes", String(minutes));
  if (abilities === undefined && players !== undefined) words.push("--players", String(players));
  if (map !== undefined) words.push("--map", map);
  if (!vmap) words.push("--no-vmap");
  if (seed !== 1) words.push("--seed", String(seed));
  if (mode !== "live") words.push("--mode", mode);
  if (!debug) words.push("--no-debug");
  if (dota !== undefined) words.push("--dota", dota);
  return words.map(quoted).join(" ");
}
