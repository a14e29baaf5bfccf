// The keys that the engine knows in scripts/npc, from ModDota's articles and from addons that work.
const words = (text: string) => text.trim().split(/\s+/);

export const ABILITY_KEYS = words(`
  BaseClass ScriptFile ID AbilityBehavior AbilityType AbilityTextureName AbilityUnitTargetTeam AbilityUnitTargetType AbilityUnitTargetFlags
  AbilityUnitDamageType SpellImmunityType SpellDispellableType MaxLevel RequiredLevel LevelsBetweenUpgrades AbilityCastRange
  AbilityCastRangeBuffer AbilityCastPoint AbilityCastAnimation AbilityCastGestureSlot AbilityChannelTime AbilityChannelAnimation
  AbilityChannelledManaCostPerSecond AbilityCooldown AbilityDuration AbilityDamage AbilityManaCost AbilityHealthCost AbilityGoldCost
  AbilityUpgradeGoldCost AbilitySharedCooldown AbilityCharges AbilityChargeRestoreTime AbilityModifierSupportValue
  AbilityModifierSupportBonus AbilityProcsMagicStick AbilitySound AbilitySpecial AbilityValues AoERadius AnimationPlaybackRate
  AnimationIgnoresModelScale CastFilterRejectCaster FightRecapLevel HasScepterUpgrade HasShardUpgrade HotKeyOverride IsCastableWhileHidden
  IsGrantedByScepter IsGrantedByShard IsOnCastBar Innate LinkedAbility Modifiers precache ItemCost ItemShopTags ItemQuality ItemAliases
  ItemBaseLevel MaxUpgradeLevel ItemStackable ItemStackableMax ItemPermanent ItemInitialCharges ItemRequiresCharges ItemDisplayCharges
  ItemHideCharges ItemPurchasable ItemSellable ItemDroppable ItemKillable ItemCombinable ItemCastOnPickup ItemShareability
  ItemDisassembleRule ItemDeclarations ItemAlertable ItemSupport ItemRecipe ItemResult ItemRequirements ItemStockMax ItemStockTime
  ItemStockInitial ItemInitialStockTime ItemContributesToNetWorthWhenDropped ItemIsNeutralDrop SideShop SecretShop Model Effect
  OnAbilityPhaseStart OnAbilityPhaseInterrupted OnSpellStart OnChannelFinish OnChannelInterrupted OnChannelSucceeded OnToggleOn OnToggleOff
  OnUpgrade OnOwnerDied OnOwnerSpawned OnEquip OnUnequip OnProjectileHitUnit OnProjectileFinish`);

export const MODIFIER_KEYS = words(`
  Passive Duration Attributes IsBuff IsDebuff IsHidden IsPurgable IsStunDebuff AllowIllusionDuplicate TextureName EffectName EffectAttachType
  StatusEffectName StatusEffectPriority ModelName OverrideAnimation ThinkInterval Priority Properties States Orb Aura Aura_Radius Aura_Teams
  Aura_Types Aura_Flags Aura_ApplyToCaster OnCreated OnDestroy OnIntervalThink OnAttack OnAttackStart OnAttackLanded OnAttackFailed
  OnAttackAllied OnAttacked OnTakeDamage OnDealDamage OnDeath OnKill OnHeroKilled OnRespawn OnAbilityExecuted OnAbilityStart
  OnAbilityEndChannel OnOrder OnSpentMana OnManaGained OnUnitMoved OnHealReceived OnHealthGained OnProjectileDodge OnStateChanged
  OnTeleporting OnTeleported OnOrbFire OnOrbImpact`);

export const ACTIONS = words(`
  ActOnTargets AddAbility ApplyModifier ApplyMotionController AttachEffect Blink CleaveAttack CreateBonusAttack CreateItem CreateThinker
  CreateThinkerWall Damage DelayedAction DestroyTrees FireEffect FireSound Heal IsCasterAlive Knockback LevelUpAbility Lifesteal
  LinearProjectile MoveUnit Random RemoveAbility RemoveModifier ReplaceUnit Rotate RunScript SpawnUnit SpendCharge Stun TrackingProjectile`);

export const ACTION_KEYS = words(`
  Target Action ModifierName AbilityName Duration Damage Type HealAmount EffectName EffectAttachType ScriptFile Function Delay Chance
  OnSuccess OnFailure OnSpawn UnitName UnitCount UnitLimit SpawnRadius MoveSpeed StartRadius EndRadius FixedDistance IsFixedDistance TargetTeams TargetTypes
  TargetFlags Dodgeable ProvidesVision VisionRadius Distance Height Center Radius Teams Types Flags MaxTargets ExcludeFlags ExcludeTypes`);

export const UNIT_KEYS = words(`
  BaseClass Model ModelScale SoundSet Level UnitLabel vscripts override_hero AbilityLayout ArmorPhysical MagicalResistance AttackCapabilities
  AttackDamageMin AttackDamageMax AttackDamageType AttackRate BaseAttackSpeed AttackAnimationPoint AttackAcquisitionRange AttackRange
  AttackRangeBuffer ProjectileModel ProjectileSpeed AttributePrimary AttributeBaseStrength AttributeStrengthGain AttributeBaseAgility
  AttributeAgilityGain AttributeBaseIntelligence AttributeIntelligenceGain BountyXP BountyGoldMin BountyGoldMax BoundsHullName RingRadius
  HealthBarOffset MovementCapabilities MovementSpeed MovementTurnRate FollowRange StatusHealth StatusHealthRegen StatusMana StatusManaRegen
  StatusStartingMana TeamName CombatClassAttack CombatClassDefend UnitRelationshipClass VisionDaytimeRange VisionNighttimeRange
  HasInventory HasAggressiveStance IsAncient IsNeutralUnitType IsSummoned IsBossMonster CanBeDominated ConsideredHero Creature
  SelectionGroup SelectOnSpawn MinimapIcon MinimapIconSize GameSoundsFile VoiceFile IdleExpression`);
