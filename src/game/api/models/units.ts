import { addAbility, findAbility, removeAbility } from "../../abilities/ability";
import { spendMana } from "../../abilities/casting";
import { heal, setHealth } from "../../combat/damage";
import { goldBounty, kill } from "../../combat/death";
import { State, Team } from "../../engine/constants";
import { respawn } from "../../units/heroes";
import * as kinds from "../../entities/kinds";
import * as stats from "../../stats/figures";
import type { Vec } from "../../lua/geometry";
import { affirms, hasState } from "../../stats/properties";
import type { Ability, Entity, Unit } from "../../entities/records";
import { type Models, each, same } from "./model";

// prettier-ignore
const STATES = {
  IsAttackImmune: "ATTACK_IMMUNE", IsBlind: "BLIND", IsBlockDisabled: "BLOCK_DISABLED", IsCommandRestricted: "COMMAND_RESTRICTED",
  IsDebuffImmune: "DEBUFF_IMMUNE", IsDisarmed: "DISARMED", IsDominated: "DOMINATED", IsEvadeDisabled: "EVADE_DISABLED", IsFeared: "FEARED",
  IsFrozen: "FROZEN", IsHexed: "HEXED", IsInvisible: "INVISIBLE", IsInvulnerable: "INVULNERABLE", IsLowAttackPriority: "LOW_ATTACK_PRIORITY",
  IsMagicImmune: "MAGIC_IMMUNE", IsMuted: "MUTED", IsNightmared: "NIGHTMARED", IsOutOfGame: "OUT_OF_GAME", IsPhased: "NO_UNIT_COLLISION",
  IsRooted: "ROOTED", IsMovementImpaired: "ROOTED", IsSilenced: "SILENCED", IsSpeciallyDeniable: "SPECIALLY_DENIABLE",
  IsSpeciallyUndeniable: "SPECIALLY_UNDENIABLE", IsStunned: "STUNNED", IsTaunted: "TAUNTED", IsUnableToMiss: "CANNOT_MISS",
  IsUnselectable: "UNSELECTABLE", IsUntargetableFrom: "UNTARGETABLE", NoHealthBar: "NO_HEALTH_BAR", NoTeamMoveTo: "NO_TEAM_MOVE_TO",
  NoTeamSelect: "NO_TEAM_SELECT", NotOnMinimap: "NOT_ON_MINIMAP", NotOnMinimapForEnemies: "NOT_ON_MINIMAP_FOR_ENEMIES",
  NoUnitCollision: "NO_UNIT_COLLISION", PassivesDisabled: "PASSIVES_DISABLED", ProvidesVision: "PROVIDES_VISION", HasFlyingVision: "FLYING",
};

/** Figures that scripts get and set as they are, with their keys in KV. */
// prettier-ignore
const FIGURES = {
  AcquisitionRange: "AttackAcquisitionRange", AttackCapability: "AttackCapabilities", MoveCapability: "MovementCapabilities",
  AttackAnimationPoint: "AttackAnimationPoint", CastPoint: "AttackAnimationPoint", AttackRangeBuffer: "AttackRangeBuffer",
  BaseAttackRange: "AttackRange", BaseAttackTime: "AttackRate", BaseDamageMax: "AttackDamageMax", BaseDamageMin: "AttackDamageMin",
  BaseHealthRegen: "StatusHealthRegen", BaseManaRegen: "StatusManaRegen", BaseMagicalResistanceValue: "MagicalResistance",
  BaseMaxHealth: "StatusHealth", BaseMoveSpeed: "MovementSpeed", DeathXP: "BountyXP", CustomDeathXP: "BountyXP", HullRadius: "HullRadius",
  PaddedCollisionRadius: "HullRadius", ModelRadius: "HullRadius", MaximumGoldBounty: "BountyGoldMax", MinimumGoldBounty: "BountyGoldMin",
  DayTimeVisionRange: "VisionDaytimeRange", BaseDayTimeVisionRange: "VisionDaytimeRange", CurrentVisionRange: "VisionDaytimeRange",
  NightTimeVisionRange: "VisionNighttimeRange", BaseNightTimeVisionRange: "VisionNighttimeRange", PhysicalArmorBaseValue: "ArmorPhysical",
  ProjectileSpeed: "ProjectileSpeed", HasInventory: "HasInventory", PrimaryAttribute: "AttributePrimary",
  BaseStrength: "AttributeBaseStrength", BaseAgility: "AttributeBaseAgility", BaseIntellect: "AttributeBaseIntelligence",
  StrengthGain: "AttributeStrengthGain", AgilityGain: "AttributeAgilityGain", IntellectGain: "AttributeIntelligenceGain",
};

const FLAGS = {
  IsAncient: "IsAncient",
  IsSummoned: "IsSummoned",
  IsNeutralUnitType: "IsNeutralUnitType",
  IsBoss: "IsBossMonster",
  IsBossCreature: "IsBossMonster",
  HasInventory: "HasInventory",
  HasAttackCapability: "AttackCapabilities",
  HasMovementCapability: "MovementCapabilities",
};
const CLASSNAMES = {
  IsTower: /_tower$/,
  IsFort: /_fort$/,
  IsBarracks: /_barracks$/,
  IsShrine: /_healer$/,
  IsCreature: /_creature$/,
  IsWard: /ward/,
  IsZombie: /zombie/,
  IsHeroWard: /_ward_base/,
};

function figureModels(): Models<Unit> {
  const models: Models<Unit> = {};
  for (const [name, key] of Object.entries(FIGURES)) {
    models[`Get${name}`] = ({ base }) => base[key];
    models[`Set${name}`] = (unit, value: number) => {
      unit.base[key] = Number(value);
      stats.recalculate(unit);
    };
  }
  return models;
}

const withinMana = (unit: Unit, mana: number) => (unit.mana = Math.max(0, Math.min(mana, unit.maxMana)) || 0);
const isSeenBy = (unit: Unit, team: number) => unit.team === team || !hasState(unit, State.INVISIBLE);

function swapAbilities(unit: Unit, first: string, second: string, ...areShown: boolean[]): void {
  const slots = [first, second].map((name) => unit.abilities.findIndex((ability) => ability?.name === name));
  if (slots.includes(-1)) return;
  slots.forEach((slot, index) => Object.assign(unit.abilities[slot] ?? {}, { isHidden: !areShown[index] }));
  [unit.abilities[slots[0]], unit.abilities[slots[1]]] = [unit.abilities[slots[1]], unit.abilities[slots[0]]];
}

export const unitModels: Models<Unit> = {
  ...each(STATES, (name) => (unit: Unit) => hasState(unit, State[name])),
  ...each(FLAGS, (key) => (unit: Unit) => unit.base[key] > 0),
  ...each(CLASSNAMES, (pattern) => (unit: Unit) => pattern.test(unit.classname)),
  ...figureModels(),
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
  ...same("IsClone IsPhantom IsPhantomBlocker", () => false),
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
  GetHealthRegen: stats.healthRegen,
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
  SetUnitCanRespawn: ({ notes }, can: boolean) => notes.set("UnitCanRespawn", can),
  UnitCanRespawn: ({ notes, isHero }) => notes.get("UnitCanRespawn") ?? isHero,
  GetGoldBounty: goldBounty,
  GetMana: ({ mana }) => mana,
  GetMaxMana: ({ maxMana }) => maxMana,
  GetManaPercent: ({ mana, maxMana }) => Math.round((100 * mana) / maxMana) || 0,
  GetManaRegen: stats.manaRegen,
  GetBonusManaRegen: (unit) => stats.manaRegen(unit) - unit.base.StatusManaRegen,
  SetMana: withinMana,
  SetMaxMana: (unit, mana: number) => {
    unit.base.StatusMana += mana - unit.maxMana;
    stats.recalculate(unit);
  },
  GiveMana: (unit, mana: number) => withinMana(unit, unit.mana + mana),
  SpendMana: (unit, mana: number, ability?: Entity) =>
    spendMana(unit, mana, kinds.isAbility(ability) ? ability : undefined),
  Script_ReduceMana: (unit, mana: number) => unit.mana - withinMana(unit, unit.mana - mana),

  CalculateGenericBonuses: stats.recalculate,
  GetPhysicalArmorBaseValue: stats.baseArmor,
  GetPhysicalArmorValue: (unit, ignoresBase: boolean) =>
    stats.bonusArmor(unit) + (ignoresBase ? 0 : stats.baseArmor(unit)),
  Script_GetMagicalArmorValue: stats.magicResistance,
  GetStatusResistance: stats.statusResistance,
  GetSpellAmplification: (unit) => stats.spellAmplification(unit),
  GetEvasion: (unit) => stats.evasion(unit, { target: unit }),
  GetCastRangeBonus: (unit) => stats.castRangeBonus(unit, {}),
  GetCooldownReduction: (unit) => stats.cooldownFactor(unit, {}),
  HasScepter: (unit) => stats.hasUpgrade(unit, "scepter"),
  GetBaseDamageMin: (unit) => unit.base.AttackDamageMin + stats.damageFromAttributes(unit),
  GetBaseDamageMax: (unit) => unit.base.AttackDamageMax + stats.damageFromAttributes(unit),
  GetDamageMin: (unit) => stats.baseDamage(unit, 0),
  GetDamageMax: (unit) => stats.baseDamage(unit, 1),
  GetAttackDamage: (unit) => stats.baseDamage(unit, unit.world.dice.next()),
  GetAverageTrueAttackDamage: (unit, target?: Unit) =>
    Math.round(stats.attackDamage(unit, 0.5, { attacker: unit, target })),
  GetAttackSpeed: stats.attackSpeed,
  GetDisplayAttackSpeed: (unit) => 100 * stats.attackSpeed(unit),
  GetIncreasedAttackSpeed: (unit) => stats.attackSpeed(unit) - 1,
  GetSecondsPerAttack: stats.secondsPerAttack,
  GetAttacksPerSecond: (unit) => 1 / stats.secondsPerAttack(unit),
  GetBaseAttackTime: stats.baseAttackTime,
  Script_GetAttackRange: stats.attackRange,
  GetIdealSpeed: (unit) => stats.moveSpeed(unit),
  GetIdealSpeedNoSlows: (unit) => Math.max(stats.moveSpeed(unit), unit.base.MovementSpeed),
  GetMoveSpeedModifier: (unit, base: number) => stats.moveSpeed(unit, base),

  AddAbility: (unit, name: string) => addAbility(unit, name),
  FindAbilityByName: findAbility,
  HasAbility: (unit, name: string) => findAbility(unit, name) !== undefined,
  GetAbilityByIndex: ({ abilities }, index: number) => abilities[index],
  GetAbilityCount: ({ abilities }) => abilities.length,
  RemoveAbility: (unit, name: string) => [findAbility(unit, name) ?? []].flat().forEach(removeAbility),
  RemoveAbilityByHandle: (_, ability: unknown) => kinds.isAbility(ability) && removeAbility(ability),
  SwapAbilities: swapAbilities,
  UnHideAbilityToSlot: (unit, name: string, replaced: string) => swapAbilities(unit, name, replaced, true, false),
};
