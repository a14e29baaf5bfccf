import { addAbility, findAbility, removeAbility } from "../../abilities/ability";
import { spendMana } from "../../abilities/casting";
import { heal, setHealth } from "../../combat/damage";
import { goldBounty, kill } from "../../combat/death";
import { Team } from "../../engine/constants";
import * as kinds from "../../entities/kinds";
import type { Ability, Entity, Unit } from "../../entities/records";
import type { Vec } from "../../lua/geometry";
import { healthRegen, manaRegen, recalculate } from "../../stats/figures";
import { affirms } from "../../stats/properties";
import { hasState, reportsState } from "../../stats/states";
import type { UnitFigure } from "../../support/keys";
import type { StateName } from "../../support/names";
import { respawn } from "../../units/heroes";
import { type ByFunction, type Models, each, same } from "./model";

const STATES: ByFunction<StateName> = {
  IsAttackImmune: "ATTACK_IMMUNE",
  IsBlind: "BLIND",
  IsBlockDisabled: "BLOCK_DISABLED",
  IsCommandRestricted: "COMMAND_RESTRICTED",
  IsDebuffImmune: "DEBUFF_IMMUNE",
  IsDisarmed: "DISARMED",
  IsDominated: "DOMINATED",
  IsEvadeDisabled: "EVADE_DISABLED",
  IsFeared: "FEARED",
  IsFrozen: "FROZEN",
  IsHexed: "HEXED",
  IsInvisible: "INVISIBLE",
  IsInvulnerable: "INVULNERABLE",
  IsLowAttackPriority: "LOW_ATTACK_PRIORITY",
  IsMagicImmune: "MAGIC_IMMUNE",
  IsMuted: "MUTED",
  IsNightmared: "NIGHTMARED",
  IsOutOfGame: "OUT_OF_GAME",
  IsPhased: "NO_UNIT_COLLISION",
  IsRooted: "ROOTED",
  IsMovementImpaired: "ROOTED",
  IsSilenced: "SILENCED",
  IsSpeciallyDeniable: "SPECIALLY_DENIABLE",
  IsSpeciallyUndeniable: "SPECIALLY_UNDENIABLE",
  IsStunned: "STUNNED",
  IsTaunted: "TAUNTED",
  IsUnableToMiss: "CANNOT_MISS",
  IsUnselectable: "UNSELECTABLE",
  IsUntargetableFrom: "UNTARGETABLE",
  NoHealthBar: "NO_HEALTH_BAR",
  NoTeamMoveTo: "NO_TEAM_MOVE_TO",
  NoTeamSelect: "NO_TEAM_SELECT",
  NotOnMinimap: "NOT_ON_MINIMAP",
  NotOnMinimapForEnemies: "NOT_ON_MINIMAP_FOR_ENEMIES",
  NoUnitCollision: "NO_UNIT_COLLISION",
  PassivesDisabled: "PASSIVES_DISABLED",
  ProvidesVision: "PROVIDES_VISION",
  HasFlyingVision: "FLYING",
};

const FLAGS: ByFunction<UnitFigure> = {
  IsAncient: "IsAncient",
  IsSummoned: "IsSummoned",
  IsNeutralUnitType: "IsNeutralUnitType",
  IsBoss: "IsBossMonster",
  IsBossCreature: "IsBossMonster",
  HasInventory: "HasInventory",
  HasAttackCapability: "AttackCapabilities",
  HasMovementCapability: "MovementCapabilities",
};
const CLASSNAMES: ByFunction<RegExp> = {
  IsTower: /_tower$/,
  IsFort: /_fort$/,
  IsBarracks: /_barracks$/,
  IsShrine: /_healer$/,
  IsCreature: /_creature$/,
  IsWard: /ward/,
  IsZombie: /zombie/,
  IsHeroWard: /_ward_base/,
};

const withinMana = (unit: Unit, mana: number) => (unit.mana = Math.max(0, Math.min(mana, unit.maxMana)) || 0);
const isSeenBy = (unit: Unit, team: number) => unit.team === team || !hasState(unit, "INVISIBLE");

function swapAbilities(unit: Unit, first: string, second: string, ...areShown: boolean[]): void {
  const slots = [first, second].map((name) => unit.abilities.findIndex((ability) => ability?.name === name));
  if (slots.includes(-1)) return;
  slots.forEach((slot, index) => Object.assign(unit.abilities[slot] ?? {}, { isHidden: !areShown[index] }));
  [unit.abilities[slots[0]], unit.abilities[slots[1]]] = [unit.abilities[slots[1]], unit.abilities[slots[0]]];
}

export const unitModels: Models<Unit> = {
  ...each(STATES, (name) => (unit: Unit) => reportsState(unit, name)),
  ...each(FLAGS, (key) => (unit: Unit) => unit.base[key] > 0),
  ...each(CLASSNAMES, (pattern) => (unit: Unit) => pattern.test(unit.classname)),

  GetUnitName: ({ unitName }) => unitName,
  SetUnitName: (unit, name: string) => (unit.unitName = name),
  GetUnitLabel: ({ definition }) => definition.text("UnitLabel") ?? "",
  GetLevel: ({ level }) => level,
  GetCreationTime: ({ createdAt }) => createdAt,
  IsHero: ({ isHero }) => isHero,
  IsRealHero: kinds.isRealHero,
  IsIllusion: ({ isIllusion }) => isIllusion,
  MakeIllusion: (unit) => (unit.isIllusion = true),
  IsStrongIllusion: (unit) => affirms(unit, "STRONG_ILLUSION"),
  IsTempestDouble: (unit) => affirms(unit, "TEMPEST_DOUBLE"),
  // Only Dota's own abilities make these.
  ...same(["IsClone", "IsPhantom", "IsPhantomBlocker"], () => false),
  GetCloneSource: () => undefined,
  IsBuilding: kinds.isBuilding,
  IsCourier: kinds.isCourier,
  IsCreep: kinds.isCreep,
  IsOther: kinds.isOther,
  IsRangedAttacker: kinds.isRanged,
  IsConsideredHero: ({ isHero, base }) => isHero || base.ConsideredHero > 0,
  IsCreepHero: ({ isHero, base }) => !isHero && base.ConsideredHero > 0,
  HasFlyMovementCapability: ({ base }) => base.MovementCapabilities === 2,
  HasGroundMovementCapability: ({ base }) => base.MovementCapabilities === 1,

  GetPlayerOwner: ({ player }) => (player?.isConnected ? player : undefined),
  GetPlayerOwnerID: ({ player }) => player?.id ?? -1,
  GetMainControllingPlayer: ({ controller }) => controller ?? -1,
  IsOwnedByAnyPlayer: ({ player }) => player !== undefined,
  IsControllableByAnyPlayer: ({ controller }) => controller !== undefined,
  SetControllableByPlayer: (unit, id: number) => (unit.controller = id >= 0 ? id : undefined),
  ChangeTeam: (unit, team: number) => (unit.team = team),
  GetOpposingTeamNumber: ({ team }) => kinds.opposingTeam(team),
  IsOpposingTeam: (unit, team: number) => unit.team !== team,
  CanEntityBeSeenByMyTeam: ({ team }, other?: Entity) =>
    other !== undefined && (!kinds.isUnit(other) || isSeenBy(other, team)),
  CanBeSeenByAnyOpposingTeam: (unit) => isSeenBy(unit, Team.NOTEAM),
  GetRangeToUnit: ({ position }, other?: Unit) => position.distanceTo(other?.position ?? position),
  IsPositionInRange: ({ position }, point: Vec, range: number) => position.distanceTo(point) <= range,
  BoundingRadius2D: ({ base }) => base.HullRadius,

  GetHealthDeficit: ({ health, maxHealth }) => maxHealth - Math.floor(health + 1e-6),
  GetHealthPercent: ({ health, maxHealth }) => Math.round((100 * health) / maxHealth),
  GetHealthRegen: healthRegen,
  Heal: (unit, amount: number, ability?: Entity) => heal(unit, amount, kinds.isAbility(ability) ? ability : undefined),
  HealWithParams: (unit, amount: number, ability: unknown, _: boolean, __: boolean, source: unknown) =>
    heal(unit, amount, kinds.isAbility(ability) ? ability : undefined, kinds.isUnit(source) ? source : undefined),
  ModifyHealth: (unit, health: number, ability: Ability | undefined, isLethal: boolean) =>
    health < 1 && isLethal ? kill(unit, ability?.caster, ability) : setHealth(unit, Math.max(1, health)),
  Kill: (unit, ability: unknown, killer: unknown) =>
    kill(unit, kinds.isUnit(killer) ? killer : unit, kinds.isAbility(ability) ? ability : undefined),
  ForceKill: (unit) => kill(unit),
  RespawnUnit: respawn,
  IsReincarnating: ({ isReincarnating }) => isReincarnating,
  SetUnitCanRespawn: (unit, can: boolean) => (unit.canRespawn = can),
  UnitCanRespawn: ({ canRespawn, isHero }) => canRespawn ?? isHero,
  GetGoldBounty: goldBounty,
  GetMana: ({ mana }) => mana,
  GetMaxMana: ({ maxMana }) => maxMana,
  GetManaPercent: ({ mana, maxMana }) => Math.round((100 * mana) / maxMana) || 0,
  GetManaRegen: manaRegen,
  GetBonusManaRegen: (unit) => manaRegen(unit) - unit.base.StatusManaRegen,
  SetMana: withinMana,
  SetMaxMana: (unit, mana: number) => {
    unit.base.StatusMana += mana - unit.maxMana;
    recalculate(unit);
  },
  GiveMana: (unit, mana: number) => withinMana(unit, unit.mana + mana),
  SpendMana: (unit, mana: number, ability?: Entity) =>
    spendMana(unit, mana, kinds.isAbility(ability) ? ability : undefined),
  Script_ReduceMana: (unit, mana: number) => unit.mana - withinMana(unit, unit.mana - mana),

  AddAbility: (unit, name: string) => addAbility(unit, name),
  FindAbilityByName: findAbility,
  HasAbility: (unit, name: string) => findAbility(unit, name) !== undefined,
  GetAbilityByIndex: ({ abilities }, index: number) => abilities[index],
  GetAbilityCount: ({ abilities }) => abilities.length,
  RemoveAbility: (unit, name: string) => {
    const ability = findAbility(unit, name);
    if (ability !== undefined) removeAbility(ability);
  },
  RemoveAbilityByHandle: (_, ability: unknown) => kinds.isAbility(ability) && removeAbility(ability),
  SwapAbilities: swapAbilities,
  UnHideAbilityToSlot: (unit, name: string, replaced: string) => swapAbilities(unit, name, replaced, true, false),
};
