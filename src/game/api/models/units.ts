import { spendMana } from "../../abilities/costs";
import { kill } from "../../combat/death";
import { type Healing, giveMana, heal, setHealth, setMana } from "../../combat/healing";
import { historyOf } from "../../combat/history";
import { goldBounty } from "../../combat/rewards";
import { UnitCapability } from "../../engine/constants";
import { abilityIn, unitIn } from "../../entities/kinds";
import * as kinds from "../../entities/kinds";
import type { Ability, Entity, Unit } from "../../entities/records";
import type { Vec } from "../../lua/geometry";
import { healthRegen, manaRegen, recalculate } from "../../stats/figures";
import { isRangedAttacker } from "../../stats/offence";
import { affirms } from "../../stats/properties";
import { isSeenBy } from "../../stats/sight";
import { reportsState } from "../../stats/states";
import { isDeniable, isUntargetableBy } from "../../stats/targets";
import type { UnitFigure } from "../../support/keys";
import type { StateName } from "../../support/names";
import { respawn } from "../../units/respawning";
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
  IsUntargetable: "UNTARGETABLE",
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
  IsInventoryEnabled: "HasInventory",
  HasAttackCapability: "AttackCapabilities",
  HasMovementCapability: "MovementCapabilities",
};
const CLASSNAMES: ByFunction<RegExp> = {
  IsTower: /_tower$/,
  IsFort: /_fort$/,
  IsBarracks: /_barracks$/,
  IsShrine: /_healer$/,
  IsCreature: /_creature$/,

  IsZombie: /zombie/,
  IsHeroWard: /_ward_base/,
};

function healWithParams(unit: Unit, ...given: [number, unknown, boolean, boolean, unknown, boolean]): void {
  const [amount, ability, isLifesteal, isAmplified, source, isSpellLifesteal] = given;
  const healing: Healing = { ability: abilityIn(ability), healer: unitIn(source), isAmplified };
  if (isLifesteal) healing.lifesteal = "attack";
  if (isSpellLifesteal) healing.lifesteal = "spell";
  heal(unit, amount, healing);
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
  IsWard: kinds.isWard,
  IsRangedAttacker: isRangedAttacker,
  Script_IsDeniable: isDeniable,
  IsConsideredHero: ({ isHero, base }) => isHero || base.ConsideredHero > 0,
  IsCreepHero: ({ isHero, base }) => !isHero && base.ConsideredHero > 0,
  HasFlyMovementCapability: ({ base }) => base.MovementCapabilities === UnitCapability.MOVE_FLY,
  HasGroundMovementCapability: ({ base }) => base.MovementCapabilities === UnitCapability.MOVE_GROUND,

  GetPlayerOwner: ({ player }) => (player?.isConnected ? player : undefined),
  GetPlayerOwnerID: ({ player }) => player?.id ?? -1,
  GetMainControllingPlayer: ({ controller }) => controller ?? -1,
  IsOwnedByAnyPlayer: ({ player }) => player !== undefined,
  IsControllableByAnyPlayer: ({ controller }) => controller !== undefined,
  SetControllableByPlayer: (unit, id: number) => (unit.controller = id >= 0 ? id : undefined),
  SetControllableByAllPlayers: (unit, isControllable: boolean) =>
    (unit.controller = isControllable ? (unit.controller ?? 0) : unit.player?.id),
  ChangeTeam: (unit, team: number) => (unit.team = team),
  GetOpposingTeamNumber: ({ team }) => kinds.opposingTeam(team),
  IsOpposingTeam: (unit, team: number) => unit.team !== team,
  IsUntargetableFrom: (unit, other: unknown) => kinds.isUnit(other) && isUntargetableBy(unit, other),
  CanEntityBeSeenByMyTeam: ({ team }, other?: Entity) =>
    other !== undefined && (!kinds.isUnit(other) || isSeenBy(other, team)),
  CanBeSeenByAnyOpposingTeam: (unit) => isSeenBy(unit, kinds.opposingTeam(unit.team)),
  GetRangeToUnit: ({ position }, other?: Unit) => position.distanceTo(other?.position ?? position),
  IsPositionInRange: ({ position }, point: Vec, range: number) => position.distanceTo(point) <= range,
  BoundingRadius2D: ({ base }) => base.HullRadius,

  GetHealthDeficit: ({ health, maxHealth }) => maxHealth - Math.floor(health + 1e-6),
  GetHealthPercent: ({ health, maxHealth }) => Math.round((100 * health) / maxHealth),
  GetHealthRegen: healthRegen,
  Heal: (unit, amount: number, ability: unknown) => heal(unit, amount, { ability: abilityIn(ability) }),
  HealWithParams: healWithParams,
  GetLastDamageTime: (unit) => historyOf(unit).hurtAt,
  ModifyHealth: (unit, health: number, ability: Ability | undefined, isLethal: boolean) =>
    health < 1 && isLethal ? kill(unit, ability?.caster, ability) : setHealth(unit, Math.max(1, health)),
  Kill: (unit, ability: unknown, killer: unknown) => kill(unit, unitIn(killer), abilityIn(ability)),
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
  SetMana: setMana,
  SetMaxMana: (unit, mana: number) => {
    unit.base.StatusMana += mana - unit.maxMana;
    recalculate(unit);
  },
  GiveMana: giveMana,
  SpendMana: (unit, mana: number, ability: unknown) => spendMana(unit, mana, abilityIn(ability)),
  Script_ReduceMana: (unit, mana: number) => {
    const before = unit.mana;
    setMana(unit, before - mana);
    return before - unit.mana;
  },
};
