import { Ability } from "./abilities";
import { Entity } from "./entity";
import { type Block, find, findText } from "./keyvalues";
import type { Player } from "./players";
import type { World } from "./world";

/** The inventory and the backpack. */
const ITEM_SLOTS = 9;

/** For Dota's own units, whose KV the desktop does not have. */
const DEFAULTS: Record<string, number | undefined> = { StatusHealth: 100, Level: 1 };

export class Unit extends Entity {
  readonly abilities: Ability[] = [];
  readonly items: (Ability | undefined)[] = [];
  player?: Player;
  level: number;
  maxHealth: number;
  health: number;
  maxMana: number;
  mana: number;
  private readonly definition?: Block;

  constructor(world: World, name: string, apiClass = "CDOTA_BaseNPC_Creature") {
    const definition = world.unitDefinition(name);
    if (!definition && !name.startsWith("npc_dota_")) throw new Error(`the unit ${name} is not in the addon's KV`);
    super(
      world,
      apiClass,
      name.startsWith("npc_dota_hero") ? name : (findText(definition, "BaseClass") ?? "npc_dota_creature"),
    );
    this.name = name;
    this.definition = definition;
    this.level = this.stat("Level");
    this.health = this.maxHealth = this.stat("StatusHealth");
    this.mana = this.maxMana = this.stat("StatusMana");
    for (let slot = 1; slot <= 32; slot++) {
      const ability = find(definition, `Ability${slot}`);
      if (typeof ability === "string" && ability !== "") this.AddAbility(ability);
    }
  }

  private stat(key: string): number {
    return Number(find(this.definition, key) ?? DEFAULTS[key] ?? 0);
  }

  announce(isRespawn = false): this {
    this.world.events.fire("npc_spawned", { entindex: this.index, is_respawn: Number(isRespawn) });
    return this;
  }

  /** Takes an ability or an item away, without removing the entity. */
  release(ability: Ability): void {
    if (this.items.includes(ability)) this.items[this.items.indexOf(ability)] = undefined;
    if (this.abilities.includes(ability)) this.abilities.splice(this.abilities.indexOf(ability), 1);
    ability.caster = undefined;
  }

  /** Gives the health that was lost. */
  hurt(amount: number, attacker?: Unit): number {
    const lost = Math.max(0, Math.min(this.health, amount));
    this.health -= lost;
    if (lost > 0 && this.health === 0) this.die(attacker ?? this);
    return lost;
  }

  protected die(attacker: Unit): void {
    this.world.events.fire("entity_killed", {
      entindex_killed: this.index,
      entindex_attacker: attacker.index,
      damagebits: 0,
    });
  }

  AddAbility(name: string): Ability {
    const ability = new Ability(this.world, name, false);
    ability.caster = this;
    this.abilities.push(ability);
    return ability;
  }

  AddItem(item: Ability): Ability | undefined {
    const slot = Array.from({ length: ITEM_SLOTS }).findIndex((_, index) => !this.items[index]);
    if (slot < 0) return undefined;
    item.caster?.release(item);
    item.caster = this;
    return (this.items[slot] = item);
  }

  override IsBaseNPC = () => true;
  GetUnitName = () => this.name;
  IsHero = () => this instanceof Hero;
  IsRealHero = this.IsHero;
  IsCreature = () => !this.IsHero();
  IsIllusion = () => false;
  IsClone = () => false;
  IsTempestDouble = () => false;
  GetPlayerOwner = () => this.player;
  GetPlayerOwnerID = () => this.player?.id ?? -1;
  GetLevel = () => this.level;
  GetGoldBounty = () => Math.round((this.stat("BountyGoldMin") + this.stat("BountyGoldMax")) / 2);
  GetDeathXP = () => this.stat("BountyXP");
  GetBaseDamageMin = () => this.stat("AttackDamageMin");
  GetBaseDamageMax = () => this.stat("AttackDamageMax");
  GetBaseMoveSpeed = () => this.stat("MovementSpeed");
  GetPhysicalArmorBaseValue = () => this.stat("ArmorPhysical");

  IsAlive = () => this.health > 0;
  GetHealth = () => Math.ceil(this.health);
  GetMaxHealth = () => this.maxHealth;
  GetHealthPercent = () => Math.round((100 * this.health) / this.maxHealth);
  GetHealthDeficit = () => this.maxHealth - this.GetHealth();
  SetHealth = (health: number) =>
    void (health <= 0 ? this.hurt(Infinity) : (this.health = Math.min(Math.trunc(health), this.maxHealth)));
  SetMaxHealth = (health: number) => void (this.health = Math.min(this.health, (this.maxHealth = health)));
  SetBaseMaxHealth = this.SetMaxHealth;
  Heal = (amount: number) => void (this.health = this.IsAlive() ? Math.min(this.maxHealth, this.health + amount) : 0);
  Kill = (_: unknown, attacker?: Unit) => void this.hurt(Infinity, attacker);
  ForceKill = () => void this.hurt(Infinity);
  RespawnUnit = () => void ((this.health = this.maxHealth), this.announce(true));
  GetMana = () => this.mana;
  GetMaxMana = () => this.maxMana;
  SetMana = (mana: number) => void (this.mana = Math.max(0, Math.min(mana, this.maxMana)));
  GiveMana = (mana: number) => this.SetMana(this.mana + mana);
  SpendMana = (mana: number) => this.SetMana(this.mana - mana);

  GetAbilityCount = () => this.abilities.length;
  GetAbilityByIndex = (index: number): Ability | undefined => this.abilities[index];
  FindAbilityByName = (name: string) => this.abilities.find((ability) => ability.name === name);
  HasAbility = (name: string) => this.FindAbilityByName(name) !== undefined;
  RemoveAbility = (name: string) => this.FindAbilityByName(name)?.RemoveSelf();
  AddItemByName = (name: string) => this.AddItem(new Ability(this.world, name, true));
  GetItemInSlot = (slot: number) => this.items[slot];
  FindItemInInventory = (name: string) => this.items.find((item) => item?.name === name);
  HasItemInInventory = (name: string) => this.FindItemInInventory(name) !== undefined;
  GetNumItemsInInventory = () => this.items.filter(Boolean).length;
  RemoveItem = (item: Ability) => item.RemoveSelf();
  TakeItem = (item: Ability) => (this.release(item), item);
}

export class Hero extends Unit {
  experience = 0;
  abilityPoints = 1;

  constructor(world: World, name: string) {
    super(world, name, "CDOTA_BaseNPC_Hero");
  }

  protected override die(attacker: Unit): void {
    if (this.player) this.player.deaths++;
    if (attacker.player && attacker.team !== this.team) attacker.player.kills++;
    super.die(attacker);
  }

  HeroLevelUp(): void {
    this.level++;
    this.abilityPoints++;
    const id = this.GetPlayerOwnerID();
    this.world.events.fire("dota_player_gained_level", {
      player: this.player?.index,
      player_id: id,
      PlayerID: id,
      level: this.level,
      hero_entindex: this.index,
    });
  }

  /** Levels follow only from the addon's own table; Dota's is not known here. */
  AddExperience(amount: number): boolean {
    this.experience += amount;
    const needed = (this.world.settings.SetCustomXPRequiredToReachNextLevel?.[0] ?? []) as number[];
    while (this.experience >= needed[this.level]) this.HeroLevelUp();
    return true;
  }

  GetCurrentXP = () => this.experience;
  GetAbilityPoints = () => this.abilityPoints;
  SetAbilityPoints = (points: number) => void (this.abilityPoints = points);
  GetPlayerID = this.GetPlayerOwnerID;
  RespawnHero = this.RespawnUnit;
  GetGold = () => this.player?.gold ?? 0;
  SetGold = (gold: number, isReliable: boolean) => this.player?.setGold(gold, isReliable);
  ModifyGold = (change: number, isReliable: boolean) => this.player?.addGold(change, isReliable) ?? 0;
  SpendGold = (cost: number) => void this.player?.addGold(-cost, false);
  GetKills = () => this.player?.kills ?? 0;
  GetDeaths = () => this.player?.deaths ?? 0;
}
