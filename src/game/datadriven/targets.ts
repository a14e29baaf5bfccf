// The units and the points that an action's `Target` stands for.
import { Block } from "../../addon/block";
import { Target } from "../engine/constants";
import { Dice } from "../engine/dice";
import { isUnit } from "../entities/kinds";
import type { Area } from "../entities/observer";
import type { Entity, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import { entriesOf } from "../lua/values";
import { type Search, searchArea } from "../stats/targets";
import { type Context, entityNamed, numberIn, pointNamed } from "./context";
import { runScript } from "./script";

/** Farther than any two places of a map are apart. */
const EVERYWHERE = 100_000;

/** A projectile's keys start with `prefix`. */
export function searchOf(context: Context, block: Block, prefix = ""): Search {
  return {
    team: context.caster.team,
    teams: block.flags(`${prefix}Teams`, Target.TEAM_BOTH),
    types: block.flags(`${prefix}Types`, Target.HERO | Target.BASIC) & ~block.flags(`${prefix}ExcludeTypes`),
    flags: block.flags(`${prefix}Flags`) & ~block.flags(`${prefix}ExcludeFlags`),
  };
}

function radiusIn(context: Context, block: Block): number {
  return block.text("Radius")?.toUpperCase() === "GLOBAL" ? EVERYWHERE : numberIn(context, block, "Radius");
}

function areaOf(context: Context, block: Block, center: Vec): Area {
  const line = block.block("Line");
  if (line === undefined) return { start: center, end: center, radius: radiusIn(context, block) };
  const start = context.caster.position;
  const direction = (context.point ?? center).minus(start).flat().normalized();
  return {
    start,
    end: start.plus(direction.times(numberIn(context, line, "Length"))),
    radius: numberIn(context, line, "Thickness"),
  };
}

function shuffled(units: Unit[], dice: Dice): Unit[] {
  const ranked = units.map((unit) => ({ unit, rank: dice.next() }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ unit }) => unit);
}

/** The units in a `Target` block with a centre and a radius, or a line. */
function unitsIn(context: Context, block: Block): Unit[] {
  const { world } = context.caster;
  const center = pointNamed(context, block.text("Center") ?? "CASTER");
  if (center === undefined) return [];
  if (block.block("Line") === undefined && block.text("Radius") === undefined) {
    const named = entityNamed(context, block.text("Center") ?? "");
    return isUnit(named) ? [named] : [];
  }
  const found = searchArea(world, areaOf(context, block, center), searchOf(context, block));
  const ordered = block.number("Random") === 0 ? found : shuffled(found, world.dice);
  return ordered.slice(0, numberIn(context, block, "MaxTargets") || Infinity);
}

export function targetsOf(context: Context, action: Block): Entity[] {
  const block = action.block("Target");
  if (block !== undefined) return block.block("ScriptSelectPoints") === undefined ? unitsIn(context, block) : [];
  const named = entityNamed(context, action.text("Target") ?? (context.target ? "TARGET" : "CASTER"));
  return named === undefined ? [] : [named];
}

export function pointsOf(context: Context, action: Block): Vec[] {
  const block = action.block("Target");
  if (block === undefined) return [pointNamed(context, action.text("Target") ?? "POINT") ?? context.caster.position];
  const chooser = block.block("ScriptSelectPoints");
  if (chooser === undefined) return unitsIn(context, block).map(({ position }) => position);
  const chosen = entriesOf(runScript(context, chooser, undefined)).map(([, point]) => point);
  return chosen.filter((point) => point instanceof Vec);
}
