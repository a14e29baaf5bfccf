// Experience, levels, and coming back to life.
import { dotaOutline } from "../../addon/dota";
import { tellAbilities, upgrade } from "../abilities/ability";
import { levelToUpgrade, maxLevel } from "../abilities/values";
import { cancel } from "../engine/clock";
import { fire } from "../engine/events";
import { filtered } from "../engine/filters";
import { setting } from "../engine/settings";
import type { World } from "../engine/world";
import type { Ability, Unit } from "../entities/records";
import { addScore } from "../entities/score";
import { place } from "../entities/space";
import { entriesOf } from "../lua/values";
import { emit } from "../modifiers/events";
import { ATTRIBUTES, addBaseAttribute } from "../stats/attributes";
import { recalculate } from "../stats/figures";
import { announceSpawn } from "./spawning";

/** The experience at which each level begins. */
export function experienceTable(world: World): number[] {
  const own = entriesOf(setting(world, "SetCustomXPRequiredToReachNextLevel", undefined));
  const table = own.length > 0 ? own.map(([, needed]) => Number(needed)) : dotaOutline().experience;
  return table.slice(0, setting(world, "SetCustomHeroMaxLevel", Infinity));
}

export function levelUp(hero: Unit): void {
  const { world, player } = hero;
  hero.level++;
  hero.abilityPoints++;
  hero.experience = Math.max(hero.experience, experienceTable(world).at(hero.level - 1) ?? 0);
  for (const name of ATTRIBUTES) addBaseAttribute(hero, name, hero.base[`Attribute${name}Gain`]);
  recalculate(hero);
  tellAbilities(hero, "OnHeroLevelUp");
  if (hero.isIllusion) return;
  const id = player?.id ?? -1;
  fire(world, "dota_player_gained_level", {
    player: player?.index,
    player_id: id,
    PlayerID: id,
    level: hero.level,
    hero_entindex: hero.index,
  });
}

export function addExperience(hero: Unit, experience: number): void {
  hero.experience += Math.trunc(experience);
  addScore(hero.player, "TotalEarnedXP", Math.trunc(experience));
  const table = experienceTable(hero.world);
  while (hero.experience >= table[hero.level]) levelUp(hero);
}

/** Experience that the game itself gives passes the filter. */
export function awardExperience(hero: Unit, experience: number, reason: number): void {
  const fields = {
    hero_entindex_const: hero.index,
    player_id_const: hero.player?.id ?? -1,
    reason_const: reason,
    experience,
  };
  addExperience(hero, filtered(hero.world, "ModifyExperience", fields)?.experience ?? 0);
}

export const canLearn = (hero: Unit, ability: Ability): boolean =>
  ability.level < maxLevel(ability) && hero.level >= levelToUpgrade(ability);

export function learn(hero: Unit, ability: Ability): void {
  if (hero.abilityPoints <= 0 || !canLearn(hero, ability)) return;
  hero.abilityPoints--;
  upgrade(ability);
  const { player } = hero;
  if (player)
    fire(hero.world, "dota_player_learned_ability", {
      PlayerID: player.id,
      player: player.index,
      abilityname: ability.name,
    });
}

export function respawn(unit: Unit): void {
  if (unit.removedAt !== undefined) return;
  cancel(unit.respawn?.appointment);
  const home = unit.isReincarnating ? undefined : unit.respawnPosition;
  Object.assign(unit, { isAlive: true, health: unit.maxHealth, mana: unit.maxMana, respawn: undefined });
  if (home !== undefined) place(unit, home);
  announceSpawn(unit, true);
  emit(unit.world, "ON_RESPAWN", { unit });
  unit.isReincarnating = false;
}

export function respawnAfter(unit: Unit, seconds: number): void {
  const { gameClock } = unit.world;
  cancel(unit.respawn?.appointment);
  unit.respawn =
    unit.isAlive || seconds < 0
      ? undefined
      : { at: gameClock.time + seconds, appointment: gameClock.after(seconds, () => respawn(unit)) };
}

/** Dota's own times, by level. */
const RESPAWN_TIMES = [
  12, 15, 18, 21, 24, 26, 28, 30, 32, 34, 36, 44, 46, 48, 50, 52, 54, 65, 70, 75, 80, 85, 90, 95, 100,
];

export function respawnTime({ world, level }: Unit): number {
  const fixed = setting(world, "SetFixedRespawnTime", -1);
  return fixed >= 0 ? fixed : (RESPAWN_TIMES.at(level - 1) ?? 100) * setting(world, "SetRespawnTimeScale", 1);
}
