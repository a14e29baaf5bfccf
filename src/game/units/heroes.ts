// Experience and levels.
import { dotaOutline } from "../../addon/dota";
import { setLevel, tellAbilities, upgrade } from "../abilities/ability";
import { behaves, levelToUpgrade, maxLevel } from "../abilities/values";
import { fire } from "../engine/events";
import { filtered } from "../engine/filters";
import { setting } from "../engine/settings";
import type { World } from "../engine/world";
import type { Ability, Unit } from "../entities/records";
import { addScore } from "../entities/score";
import { entriesOf } from "../lua/values";
import { ATTRIBUTES, addBaseAttribute } from "../stats/attributes";
import { announceStatBonus, recalculate } from "../stats/figures";
import { factor } from "../stats/properties";

/** The experience at which each level begins. */
export function experienceTable(world: World): number[] {
  const isCustom = setting(world, "SetUseCustomHeroLevels", false);
  const own = isCustom ? entriesOf(setting(world, "SetCustomXPRequiredToReachNextLevel", undefined)) : [];
  own.sort(([a], [b]) => Number(a) - Number(b));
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
  announceStatBonus(hero);
  tellAbilities(hero, "OnHeroLevelUp");
  if (hero.isIllusion || player === undefined) return;
  fire(world, "dota_player_gained_level", {
    player: player.index,
    player_id: player.id,
    PlayerID: player.id,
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
export function awardExperience(hero: Unit, experience: number, reason: number, source?: Unit): void {
  const fields = {
    hero_entindex_const: hero.index,
    player_id_const: hero.player?.id ?? -1,
    reason_const: reason,
    source_entindex_const: source?.index ?? -1,
    experience: experience * factor(hero, "EXP_RATE_BOOST"),
  };
  addExperience(hero, filtered(hero.world, "ModifyExperience", fields)?.experience ?? 0);
}

export function canLearn(hero: Unit, ability: Ability): boolean {
  return (
    ability.level < maxLevel(ability) && hero.level >= levelToUpgrade(ability) && !behaves(ability, "NOT_LEARNABLE")
  );
}

export function learn(hero: Unit, ability: Ability): void {
  if (hero.abilityPoints <= 0 || !canLearn(hero, ability)) return;
  hero.abilityPoints--;
  upgrade(ability);
  announceStatBonus(hero);
  const { player } = hero;
  if (player)
    fire(hero.world, "dota_player_learned_ability", {
      PlayerID: player.id,
      player: player.index,
      abilityname: ability.name,
    });
}

/** To the highest level, with all that it can then learn. */
export function maxOut(hero: Unit): void {
  addExperience(hero, Math.max(0, (experienceTable(hero.world).at(-1) ?? 0) - hero.experience));
  for (const ability of hero.abilities) {
    if (ability !== undefined && canLearn(hero, ability)) setLevel(ability, maxLevel(ability));
  }
  hero.abilityPoints = 0;
}
