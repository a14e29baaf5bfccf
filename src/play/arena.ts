// A caster among allies and enemies, and what is done to them.
import { ownedBy } from "../game/abilities/ability";
import { castRefusal } from "../game/abilities/casting";
import { projectilesOf } from "../game/abilities/projectiles";
import { behaves, maxCharges } from "../game/abilities/values";
import { issue } from "../game/combat/commands";
import { dealDamage } from "../game/combat/damage";
import { kill } from "../game/combat/death";
import { DamageType, OrderType, Target, Team, has } from "../game/engine/constants";
import { guarded } from "../game/engine/failures";
import type { World } from "../game/engine/world";
import type { Ability, Entity, Unit } from "../game/entities/records";
import { unitsOf } from "../game/entities/roster";
import { place } from "../game/entities/space";
import { Vec } from "../game/lua/geometry";
import { castNow, castOrder, wait } from "../game/match/driving";
import { addMapEntity } from "../game/match/map/entities";
import { startMatch } from "../game/match/phases";
import { spawnHero } from "../game/match/players";
import { setDuration } from "../game/modifiers/lifecycle";
import { recalculate } from "../game/stats/figures";
import { respawn } from "../game/units/heroes";
import { spawnUnit } from "../game/units/spawning";
import { seat } from "./new-game";

export interface Arena {
  world: World;
  caster: Unit;
  /** Enemies first, and of each side the heroes first. */
  others: Unit[];
}

const STAND_INS = ["npc_dota_hero_lina", "npc_dota_hero_axe", "npc_dota_hero_sven", "npc_dota_hero_crystal_maiden"];
const CREEP = {
  StatusHealth: 3000,
  StatusMana: 300,
  MovementSpeed: 300,
  MovementCapabilities: 1,
  AttackCapabilities: 1,
  AttackDamageMin: 20,
  AttackDamageMax: 20,
};
const SPOTS = [
  new Vec(250, 0),
  new Vec(300, 120),
  new Vec(250, -120),
  new Vec(-100, 100),
  new Vec(-100, -100),
  new Vec(400, -200),
];
const LONGEST_CHANNEL = 12;
const LONGEST_WAIT = 20;

export function buildArena(world: World, casterName: string | undefined): Arena {
  const players = [Team.GOODGUYS, Team.BADGUYS, Team.BADGUYS, Team.GOODGUYS].map((team) => seat(world, team));
  const isHero = casterName?.startsWith("npc_dota_hero_") === true;
  const standIns = STAND_INS.filter((name) => name !== casterName);
  for (const player of players) {
    player.hasSpawned = true;
    player.heroName = player.id === 0 ? (isHero ? casterName : standIns[0]) : standIns[player.id % standIns.length];
    player.unreliableGold = 10_000;
  }
  startMatch(world);
  const first = players.map((player) => spawnHero(player, player.heroName ?? ""));
  wait(world, 1);
  // The addon may have replaced them meanwhile.
  const [own, enemy, second, ally] = players.map((player, index) => player.hero ?? first[index]);
  const extra = (name: string, team: number) =>
    spawnUnit(world, name, { position: new Vec(), team, prepare: (unit) => Object.assign(unit.base, CREEP) });
  const creeps = [
    extra("npc_dota_creep_badguys_melee", Team.BADGUYS),
    extra("npc_dota_creep_goodguys_melee", Team.GOODGUYS),
  ];
  const caster =
    isHero || casterName === undefined
      ? own
      : spawnUnit(world, casterName, { position: new Vec(), team: own.team, owner: own });
  caster.controller = 0;
  const others = [enemy, second, creeps[0], ally, creeps[1]];
  for (const unit of [caster, ...others]) {
    unit.base.StatusHealth += 3000;
    unit.base.StatusMana += 3000;
    recalculate(unit);
  }
  return { world, caster, others };
}

/** Puts everyone who is left back on their spot, alive and rested. */
export function regroup({ caster, others }: Arena): void {
  for (const [index, unit] of [...others, caster].entries()) {
    if (unit.removedAt !== undefined) continue;
    if (!unit.isAlive) respawn(unit);
    issue(unit, { type: OrderType.STOP });
    place(unit, unit === caster ? new Vec() : SPOTS[index]);
    Object.assign(unit, { health: 0.8 * unit.maxHealth, mana: unit.maxMana });
  }
  for (const ability of ownedBy(caster)) Object.assign(ability, { readyAt: 0, charges: maxCharges(ability) });
}

function rareTarget({ world }: Arena, ability: Ability): Entity[] {
  const types = ability.definition.flags("AbilityUnitTargetType");
  if (has(types, Target.TREE)) return [addMapEntity(world, { classname: "ent_dota_tree", position: SPOTS[5] })];
  const tower = (team: number) => spawnUnit(world, "npc_dota_badguys_tower1_mid", { position: SPOTS[5], team });
  return has(types, Target.BUILDING) ? [tower(Team.BADGUYS), tower(Team.GOODGUYS)] : [];
}

/** Uses the ability as its behaviour says. Gives what it was aimed at, or the reason why nothing would do. */
export function use(arena: Arena, ability: Ability, prefersAllies = false): { target?: Entity; refusal?: string } {
  const { caster, others } = arena;
  const living = (prefersAllies ? others.toReversed() : others).filter(({ isAlive }) => isAlive);
  const isAccepted = (target: Entity) => castRefusal(caster, ability, castOrder(ability, target)) === undefined;
  const accepted = [...living, caster].find(isAccepted) ?? rareTarget(arena, ability).find(isAccepted);
  if (accepted && caster.base.MovementCapabilities === 0) place(accepted, caster.position.plus(SPOTS[0].times(0.2)));
  const point = living.at(0)?.position ?? SPOTS[0];
  const target = accepted ?? living.at(0);
  const order = castOrder(ability, accepted === undefined && behaves(ability, "POINT") ? point : target);
  // A vector-targeted ability gets the end of its arrow as an order of its own.
  if (behaves(ability, "VECTOR_TARGETING"))
    issue(caster, { type: OrderType.VECTOR_TARGET_POSITION, ability, position: point.plus(SPOTS[1]), issuer: 0 });
  return { target, refusal: castNow(caster, ability, order) };
}

export function finishChannel({ world, caster }: Arena): void {
  wait(world, LONGEST_CHANNEL, () => caster.channel === undefined);
}

export function brawl({ world, caster, others: [enemy, , creep] }: Arena): void {
  issue(caster, { type: OrderType.ATTACK_TARGET, target: enemy });
  for (const attacker of [enemy, creep]) issue(attacker, { type: OrderType.ATTACK_TARGET, target: caster });
  wait(world, 4);
  if (enemy.removedAt === undefined)
    dealDamage({ attacker: enemy, victim: caster, amount: 100, type: DamageType.MAGICAL });
  for (const unit of [caster, enemy, creep]) issue(unit, { type: OrderType.STOP });
}

/** Lets projectiles land and modifiers run out. One that would last much longer is cut short. */
export function settle({ world }: Arena): void {
  const timed = () =>
    [...unitsOf(world)].flatMap(({ modifiers }) => modifiers.filter(({ diesAt }) => diesAt > world.gameClock.time));
  const end = world.gameClock.time + LONGEST_WAIT;
  const isBusy = () => projectilesOf(world).size > 0 || timed().some(({ diesAt }) => diesAt <= end);
  for (let second = 0; second < LONGEST_WAIT && isBusy(); second++) wait(world, 1);
  for (const modifier of timed())
    if (modifier.diesAt > world.gameClock.time + 2 * LONGEST_WAIT) setDuration(modifier, 0.1);
  wait(world, 0.5);
}

export function slay(victim: Entity | undefined, killer: Unit): void {
  const unit = victim as Unit | undefined;
  if (unit?.kind !== "unit" || killer.removedAt !== undefined) return;
  guarded(unit.world, () =>
    dealDamage({ attacker: killer, victim: unit, amount: 10 * unit.maxHealth, type: DamageType.PURE }),
  );
  kill(unit, killer);
}
