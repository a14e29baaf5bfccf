// What the words in a data-driven event mean: its targets, and its `%name` values.
import { type Block, flagsOf } from "../../addon/block";
import { atLevel } from "../../addon/values";
import { specialValue } from "../abilities/values";
import { Target } from "../engine/constants";
import { isUnit } from "../entities/kinds";
import type { Ability, Entity, Modifier, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import { searchArea } from "../stats/targets";

export interface Context {
  ability: Ability;
  caster: Unit;
  target?: Entity;
  unit?: Unit;
  attacker?: Unit;
  point?: Vec;
  projectile?: Vec;
  modifier?: Modifier;
  /** For `%attack_damage`. */
  damage?: number;
  /** The ability whose use is the event. */
  used?: Ability;
}

export function valueOf(
  { ability, damage }: Pick<Context, "ability" | "damage">,
  text: string | undefined,
  absent = 0,
): number {
  if (text === undefined) return absent;
  const [, sign, name] = /^\s*(-?)%(\w+)/.exec(text) ?? [];
  if (name === undefined) return atLevel(text, ability.level - 1);
  return (sign ? -1 : 1) * (name === "attack_damage" ? (damage ?? 0) : specialValue(ability, name));
}

export function entityNamed(context: Context, word: string): Entity | undefined {
  const { caster, target, unit, attacker } = context;
  return { CASTER: caster, TARGET: target, UNIT: unit ?? caster, ATTACKER: attacker ?? caster }[word.toUpperCase()];
}

export function pointNamed(context: Context, word: string): Vec | undefined {
  const { point, projectile, target } = context;
  if (/^POINT$/i.test(word)) return point ?? target?.position;
  return /^PROJECTILE$/i.test(word)
    ? projectile
    : (entityNamed(context, word)?.position ?? (/^TARGET$/i.test(word) ? point : undefined));
}

export function searchOf(context: Context, block: Block, prefix = "") {
  const flags = (key: string, absent: number) =>
    block.text(prefix + key) === undefined ? absent : flagsOf(block.text(prefix + key) ?? "");
  return {
    team: context.caster.team,
    teams: flags("Teams", Target.TEAM_BOTH),
    types: flags("Types", Target.HERO | Target.BASIC) & ~flags("ExcludeTypes", 0),
    flags: flags("Flags", 0) & ~flags("ExcludeFlags", 0),
  };
}

/** The units in a `Target` block with a centre and a radius, or a line. */
export function unitsIn(context: Context, area: Block): Entity[] {
  const { world, position } = context.caster;
  const center = pointNamed(context, area.text("Center") ?? "CASTER");
  const line = area.block("Line");
  if (center === undefined) return [];
  if (line === undefined && area.text("Radius") === undefined)
    return [entityNamed(context, area.text("Center") ?? "")].filter(isUnit);
  const end = () =>
    position.plus(
      (context.point ?? center)
        .minus(position)
        .flat()
        .normalized()
        .times(valueOf(context, line?.text("Length"))),
    );
  const found = line
    ? searchArea(
        world,
        { start: position, end: end(), radius: valueOf(context, line.text("Thickness")) },
        searchOf(context, area),
      )
    : searchArea(
        world,
        { start: center, end: center, radius: valueOf(context, area.text("Radius")) },
        searchOf(context, area),
      );
  const shuffled =
    area.number("Random") === 0
      ? found
      : found
          .map((unit) => ({ unit, rank: world.dice.next() }))
          .sort((a, b) => a.rank - b.rank)
          .map(({ unit }) => unit);
  return shuffled.slice(0, valueOf(context, area.text("MaxTargets")) || Infinity);
}
