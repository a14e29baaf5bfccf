import { Entity } from "./entity";
import { type Block, find, findText, unordered } from "./keyvalues";
import { TICKS_A_SECOND } from "./clock";
import type { Unit } from "./units";
import type { World } from "./world";

type Value = ReturnType<typeof find>;

/** `level` counts from 0, and past the last value stays there. */
function atLevel(value: Value, level: number): number {
  const plain = value instanceof Map ? find(value, "value") : value;
  if (typeof plain !== "string") return typeof plain === "number" ? plain : 0;
  const values = plain.trim().split(/\s+/);
  return Math.fround(Number.parseFloat(values[Math.max(0, Math.min(level, values.length - 1))]) || 0);
}

/** An ability or an item, with the values that the addon's KV gives it. */
export class Ability extends Entity {
  level: number;
  charges: number;
  caster?: Unit;
  private readyAt = 0;
  private readonly definition?: Block;

  constructor(
    world: World,
    name: string,
    readonly isItem: boolean,
  ) {
    const definition = world.abilityDefinition(name);
    const isLua = /^(ability|item)_lua$/.test(String(findText(definition, "BaseClass")));
    super(
      world,
      isItem ? (isLua ? "CDOTA_Item_Lua" : "CDOTA_Item") : isLua ? "CDOTA_Ability_Lua" : "CDOTABaseAbility",
      name,
    );
    this.name = name;
    this.definition = definition;
    this.level = isItem ? atLevel(find(definition, "ItemBaseLevel") ?? 1, 0) : 0;
    this.charges = atLevel(find(definition, "ItemInitialCharges"), 0);
    if (isLua) this.bindScript(String(findText(definition, "ScriptFile")));
  }

  /** Gives the handle the functions of the Lua class of the same name. */
  private bindScript(file: string): void {
    const { api, vm } = this.world;
    if (api.get(this.name) === undefined) vm.call(api.get("dofile"), file);
    const members = api.get(this.name);
    if (!vm.isView(members)) throw new Error(`${file} does not define the global ${this.name}`);
    for (const [key, value] of vm.entries(members)) if (key !== "__index") vm.call(vm.assign, this, key, value);
  }

  private setting(key: string): Value {
    if (!this.definition)
      throw new Error(`${this.name} is not in the addon's KV, and the desktop game has none of Dota's own`);
    return find(this.definition, key) ?? find(find(this.definition, "AbilityValues"), key);
  }

  private valueAt(key: string, level: number): number {
    return atLevel(this.setting(key), level < 0 ? this.level - 1 : level);
  }

  GetLevelSpecialValueFor(name: string, level: number): number {
    const slots = this.setting("AbilitySpecial");
    const special =
      slots instanceof Map
        ? [...slots.values()].map((slot) => find(slot, name)).find((value) => value !== undefined)
        : undefined;
    return special === undefined ? this.valueAt(name, level) : atLevel(special, level < 0 ? this.level - 1 : level);
  }

  GetSpecialValueFor = (name: string) => (this.level === 0 ? 0 : this.GetLevelSpecialValueFor(name, -1));
  GetAbilityName = () => this.name;
  GetAbilityKeyValues = () => this.definition && unordered(this.definition);
  GetCaster = () => this.caster;
  IsItem = () => this.isItem;
  GetLevel = () => this.level;
  SetLevel = (level: number) => void (this.level = level);
  UpgradeAbility = () => void (this.level = Math.min(this.level + 1, this.GetMaxLevel()));
  IsTrained = () => this.level > 0;
  GetMaxLevel = () =>
    this.valueAt("MaxLevel", 0) ||
    (this.isItem ? 1 : this.setting("AbilityType") === "DOTA_ABILITY_TYPE_ULTIMATE" ? 3 : 4);
  GetCooldown = (level = -1) => this.valueAt("AbilityCooldown", level);
  GetManaCost = (level = -1) => this.valueAt("AbilityManaCost", level);
  GetCastRange = () => this.valueAt("AbilityCastRange", -1);
  GetCastPoint = () => this.valueAt("AbilityCastPoint", -1);
  GetAbilityDamage = () => this.valueAt("AbilityDamage", -1);
  GetDuration = () => this.valueAt("AbilityDuration", -1);
  GetCost = () => this.valueAt("ItemCost", 0);
  GetCurrentCharges = () => this.charges;
  SetCurrentCharges = (charges: number) => void (this.charges = charges);
  GetItemSlot = () => this.caster?.items.indexOf(this) ?? -1;
  StartCooldown = (seconds: number) => void (this.readyAt = this.world.clock.gameTicks + seconds * TICKS_A_SECOND);
  EndCooldown = () => this.StartCooldown(0);
  GetCooldownTimeRemaining = () => Math.max(0, this.readyAt - this.world.clock.gameTicks) / TICKS_A_SECOND;
  IsCooldownReady = () => this.GetCooldownTimeRemaining() === 0;

  override RemoveSelf(): void {
    this.caster?.release(this);
    super.RemoveSelf();
  }
}
