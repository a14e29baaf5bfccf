// What abilities meet in real matches. Each situation starts from the same checkpoint, so any can be run alone.
import { setLevel } from "../../game/abilities/ability";
import { behaves, maxLevel } from "../../game/abilities/values";
import { issue } from "../../game/combat/commands";
import { DamageType, OrderType, Target, has } from "../../game/engine/constants";
import type { Ability, Unit } from "../../game/entities/records";
import { place } from "../../game/entities/space";
import { teamLimit } from "../../game/match/phases";
import { replaceHero } from "../../game/match/players";
import { addModifier } from "../../game/modifiers/lifecycle";
import { makeIllusion } from "../../game/units/illusions";
import { spawnUnit } from "../../game/units/spawning";
import { isActive } from "../abilities";
import { type Extra, spawnExtra } from "../extras";
import type { SituationName } from "../situation-names";
import { FREE_SPOT, toughen } from "./arena";
import { doubtStaging } from "./equipping";
import type { Family } from "./family";
import type { Fight } from "./fight";
import { watchHud } from "./hud";
import { watchSpellBlock } from "./spell-block";

export interface Situation {
  /** By default it applies to every ability. */
  applies?(ability: Ability, family: Family): boolean;
  play(fight: Fight): void;
}

/** A dead unit that is not a hero is removed after this long. */
const CORPSE_SECONDS = 5.2;
/** No player sells an item sooner after using it. */
const SELLING_SECONDS = 1.2;
const UPGRADES = /Scepter|Shard|aghanims_shard/;

const isTargeted = (ability: Ability) => isActive(ability) && behaves(ability, "UNIT_TARGET");
const takesAllies = (ability: Ability) =>
  has(ability.definition.flags("AbilityUnitTargetTeam"), Target.TEAM_FRIENDLY | Target.TEAM_CUSTOM);
const takesEnemies = (ability: Ability) =>
  has(ability.definition.flags("AbilityUnitTargetTeam"), Target.TEAM_ENEMY | Target.TEAM_CUSTOM);

function giveModifier(unit: Unit, name: string): void {
  addModifier(unit, { caster: unit, name, keys: {} });
}

function ordinaryFight(fight: Fight): void {
  const { caster, enemy, enemyCreep } = fight.arena;
  fight.cast();
  watchHud(fight);
  fight.finishChannel();
  fight.brawl(3, enemy, enemyCreep);
  fight.hurt(caster, enemy, 100, DamageType.MAGICAL);
  watchHud(fight);
  fight.settle(6);
}

/** The second cast refreshes what the first has left, or turns a toggle off. */
function castTwice(fight: Fight): void {
  fight.cast();
  fight.finishChannel(1);
  fight.brawl(1.5, fight.arena.enemy);
  fight.regroup();
  fight.cast();
  fight.wait(1);
  fight.settle(1);
}

/** Aims the ability at the stranger or into its surroundings, and lets the two trade blows. */
function meet(fight: Fight, stranger: Unit): void {
  place(stranger, FREE_SPOT);
  fight.cast(stranger);
  fight.finishChannel(1);
  fight.brawl(1.2, stranger);
}

function meetAndKill(fight: Fight, stranger: Unit): void {
  meet(fight, stranger);
  fight.slay(stranger, stranger.team === fight.arena.caster.team ? fight.arena.enemy : fight.arena.caster);
  fight.settle(0.5);
}

/** On the side that the ability is meant for. */
function sideFor({ ability, arena }: Fight): Unit {
  return isTargeted(ability) && !takesEnemies(ability) ? arena.ally : arena.enemy;
}

function meetExtra(fight: Fight, kind: Extra): void {
  const { world } = fight.arena;
  meetAndKill(fight, toughen(spawnExtra(world, kind, { position: FREE_SPOT, team: sideFor(fight).team })));
}

function amongIllusions(fight: Fight): void {
  const { caster, enemy } = fight.arena;
  const original = sideFor(fight);
  const own = caster.isHero ? makeIllusion(caster) : undefined;
  if (own !== undefined) issue(own, { type: OrderType.ATTACK_TARGET, target: enemy, issuer: caster.player?.id });
  meetAndKill(fight, toughen(makeIllusion(original)));
  fight.slay(own, enemy);
  fight.wait(0.2);
}

/** Two players may have one hero, and face each other if the addon lets them; creatures of one kind come side by side. */
function twinOf({ arena: { world, caster, enemy, ally }, ability, family }: Fight): Unit {
  if (!caster.isHero) {
    // Its scripts may have renamed the caster.
    const twin = spawnUnit(world, family.ownerOf(ability.name) ?? caster.unitName, {
      position: FREE_SPOT,
      team: caster.team,
      owner: caster.owner,
    });
    return toughen(doubtStaging(twin, family));
  }
  const other = enemy.isHero && teamLimit(world, enemy.team) > 0 ? enemy : ally;
  if (other.player === undefined || family.ownerOf(ability.name) === undefined) return other;
  return toughen(replaceHero(other.player, caster.unitName, 0, 0));
}

function withTwin(fight: Fight): void {
  const { caster, secondEnemy } = fight.arena;
  const twin = twinOf(fight);
  const foe = twin.team === caster.team ? secondEnemy : twin;
  place(twin, FREE_SPOT);
  fight.wait(0.1);
  fight.castByTwin(twin);
  fight.cast(foe);
  // We do not know whether Dota lets a hit land before a new modifier's first think.
  fight.wait(0.1);
  fight.hurt(caster, foe, 100, DamageType.MAGICAL);
  fight.brawl(1.5, foe);
  fight.settle(0.5);
}

function targetDies(fight: Fight): void {
  const { caster, enemy, enemyCreep, allyCreep } = fight.arena;
  const { target } = fight.cast(enemyCreep, allyCreep);
  if (isActive(fight.ability)) fight.wait(0.1);
  else fight.brawl(1.2, enemyCreep);
  if (target !== caster) fight.slay(target, target?.team === caster.team ? enemy : caster);
  fight.slay(enemy, caster);
  fight.wait(CORPSE_SECONDS);
  fight.settle(0.5);
}

function casterDies(fight: Fight): void {
  const { caster, secondEnemy } = fight.arena;
  fight.cast();
  fight.wait(0.2);
  fight.slay(caster, secondEnemy);
  fight.wait(caster.isHero ? 1.5 : CORPSE_SECONDS);
  fight.settle(0.5);
  if (caster.isHero) fight.regroup();
  fight.wait(0.2);
}

function sold(fight: Fight): void {
  const { caster, enemy } = fight.arena;
  fight.cast();
  fight.finishChannel();
  fight.brawl(SELLING_SECONDS, enemy);
  if (fight.ability.caster === caster)
    issue(caster, { type: OrderType.SELL_ITEM, ability: fight.ability, issuer: caster.player?.id });
  fight.brawl(1.5, enemy);
  fight.settle(1);
}

export const PLAYS: Record<SituationName, Situation> = {
  plain: { play: ordinaryFight },
  "highest-level": {
    play: (fight) => {
      const { ability } = fight;
      if (!ability.isItem) setLevel(ability, Math.max(ability.level, maxLevel(ability)));
      castTwice(fight);
    },
  },
  upgraded: {
    applies: ({ name, caster }, family) => caster?.isHero === true && family.mentions(name, UPGRADES),
    play: (fight) => {
      giveModifier(fight.arena.caster, "modifier_item_ultimate_scepter_consumed");
      giveModifier(fight.arena.caster, "modifier_item_aghanims_shard");
      castTwice(fight);
    },
  },
  ally: {
    applies: (ability) => isTargeted(ability) && takesAllies(ability),
    play: (fight) => {
      fight.cast(fight.arena.caster, fight.arena.ally);
      fight.finishChannel(1);
      fight.regroup();
      meet(fight, fight.arena.allyCreep);
      fight.settle(1);
    },
  },
  "target-dies": { play: targetDies },
  "caster-dies": { play: casterDies },
  building: { play: (fight) => meetExtra(fight, "tower") },
  ward: { play: (fight) => meetExtra(fight, "ward") },
  illusion: { play: amongIllusions },
  "magic-immune": {
    play: (fight) => {
      giveModifier(sideFor(fight), "modifier_magic_immune");
      meet(fight, sideFor(fight));
      fight.settle(0.5);
    },
  },
  "spell-block": { applies: (ability) => isTargeted(ability) && takesEnemies(ability), play: watchSpellBlock },
  twin: { play: withTwin },
  sold: { applies: ({ isItem, definition }) => isItem && definition.number("ItemSellable", 1) !== 0, play: sold },
  "used-up": {
    applies: (ability) => ability.isItem && isActive(ability) && ability.itemCharges > 1,
    play: (fight) => {
      fight.ability.itemCharges = 1;
      ordinaryFight(fight);
    },
  },
};
