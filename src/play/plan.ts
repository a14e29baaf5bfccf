// Cuts the work into jobs. How many threads there are plays no part here, so it cannot change a result.
import type { Addon } from "../addon/addon";
import { playableMapsOf } from "../addon/addon-info";
import { isHeroName, ownersOf } from "./cast/owners";
import type { Job, MatchJob, TrialsJob } from "./jobs";
import { type Shard, shardOf } from "./selection/shards";
import { LINEUPS, type LineupName, type SituationName } from "./situation-names";

/** The other lineups differ in how a match begins, so they need only its first seconds. */
const SHORT_MATCH_MINUTES = 0.5;
const OTHER_MAP_MINUTES = 1;
const MOST_OTHER_MAPS = 3;
const ABILITIES_A_JOB = 6;

export function matchJobs(minutes: number, players: number | undefined, only: LineupName | undefined): MatchJob[] {
  const lineups = only === undefined ? (Object.keys(LINEUPS) as LineupName[]) : [only];
  return lineups.map((lineup) => ({
    kind: "match",
    lineup,
    players,
    minutes: lineup === "match" ? minutes : Math.min(minutes, SHORT_MATCH_MINUTES),
  }));
}

/** A short match on each other map for which the scripts have code of its own. */
export function otherMapJobs(addon: Addon, minutes: number, players: number | undefined): MatchJob[] {
  const others = playableMapsOf(addon).slice(1);
  const scripts = others.length === 0 ? [] : addon.files.luaScripts().map((file) => addon.files.text(file) ?? "");
  const asking = scripts.filter((code) => code.includes("GetMapName"));
  const named = others.filter((map) => asking.some((code) => code.includes(`"${map}"`) || code.includes(`'${map}'`)));
  return named
    .slice(0, MOST_OTHER_MAPS)
    .map((map) => ({ kind: "match", lineup: "match", map, players, minutes: Math.min(minutes, OTHER_MAP_MINUTES) }));
}

/** Each hero's abilities stay together, since one arena serves them all. */
export function castJobs(
  addon: Addon,
  names: string[],
  situation: SituationName | undefined,
  shard: Shard | undefined,
): Job[] {
  const owners = ownersOf(addon);
  const byHero = new Map<string | undefined, string[]>();
  for (const name of names) {
    const owner = owners.get(name);
    const hero = owner !== undefined && isHeroName(owner) ? owner : undefined;
    byHero.set(hero, [...(byHero.get(hero) ?? []), name]);
  }
  const all = [...byHero].flatMap(([hero, group]) => group.map((name) => ({ hero, name })));
  const jobs: TrialsJob[] = [];
  for (const { hero, name } of shard === undefined ? all : shardOf(all, shard)) {
    const last = jobs.at(-1);
    if (last !== undefined && last.hero === hero && last.names.length < ABILITIES_A_JOB) last.names.push(name);
    else jobs.push({ kind: "trials", hero, names: [name], situation });
  }
  return [{ kind: "background" }, ...jobs];
}
