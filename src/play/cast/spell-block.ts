// A Lua spell must ask TriggerSpellAbsorb itself, or Linken's Sphere does nothing against it.
import type { Addon } from "../../addon/addon";
import type { Block } from "../../addon/block";
import { Behavior, Target, has } from "../../game/engine/constants";
import { warn } from "../../game/engine/warnings";
import { addModifier } from "../../game/modifiers/lifecycle";
import type { Family } from "./family";
import type { Fight } from "./fight";

const SPELL_BLOCK = "modifier_item_sphere_target";
const ASKS = /TriggerSpellAbsorb/;

function isLuaSpellAtEnemies(definition: Block): boolean {
  const behavior = definition.flags("AbilityBehavior");
  const isTargeted =
    has(behavior, Behavior.UNIT_TARGET) && !has(behavior, Behavior.ATTACK | Behavior.AUTOCAST | Behavior.POINT);
  return (
    /_lua$/.test(definition.text("BaseClass") ?? "") &&
    isTargeted &&
    has(definition.flags("AbilityUnitTargetTeam"), Target.TEAM_ENEMY)
  );
}

/** By their texts, so that the answer is the same whichever abilities are tried. */
function doOthersAsk(addon: Addon, family: Family, name: string): boolean {
  const others = addon
    .customAbilities()
    .filter(([other, definition]) => other !== name && isLuaSpellAtEnemies(definition));
  const asking = others.filter(([other]) => family.mentions(other, ASKS));
  return asking.length > 0 && 2 * asking.length >= others.length;
}

export function watchSpellBlock(fight: Fight): void {
  const { world, enemy } = fight.arena;
  const { addon } = world;
  const { name } = fight.ability;
  const block = addModifier(enemy, { caster: enemy, name: SPELL_BLOCK, keys: {} });
  const { target, refusal } = fight.cast(enemy);
  fight.finishChannel(1);
  fight.wait(0.5);
  fight.settle(2);
  const definition = addon.ability(name);
  const hasPassed = target === enemy && refusal === undefined && block?.isEnded === false;
  if (
    !hasPassed ||
    definition === undefined ||
    !isLuaSpellAtEnemies(definition) ||
    !doOthersAsk(addon, fight.family, name)
  )
    return;
  // It may ask later than we have waited.
  if (fight.family.mentions(name, ASKS)) return;
  warn(world, {
    kind: "ignores-spell-block",
    subject: name,
    message: `${name} goes through spell block, which the addon's other spells respect; it never calls TriggerSpellAbsorb`,
    place: addon.own("npc_abilities_custom").entry(name) ?? addon.own("npc_items_custom").entry(name),
  });
}
