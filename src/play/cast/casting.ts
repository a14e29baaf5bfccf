// Using an ability as its behaviour says, on a target that it accepts.
import { castRefusal } from "../../game/abilities/cast-checks";
import { behaves } from "../../game/abilities/values";
import { issue } from "../../game/combat/commands";
import { defines } from "../../game/engine/callbacks";
import { OrderType, Target, has } from "../../game/engine/constants";
import type { Ability, Entity, Unit } from "../../game/entities/records";
import { place } from "../../game/entities/space";
import { Vec } from "../../game/lua/geometry";
import { castNow, castOrder } from "../../game/match/driving";
import { addMapEntity } from "../../game/match/map/entities";
import { hasState } from "../../game/stats/states";
import { type Extra, spawnExtra } from "../extras";
import { type Arena, FREE_SPOT, othersIn } from "./arena";

export interface Use {
  /** What it was aimed at. */
  target?: Entity;
  /** Why the spell did not start, if it did not. */
  refusal?: string;
}

const WITHIN_REACH = new Vec(50, 0);
const NO_PLAYER = -1;
const ARROW = new Vec(300, 120);

export function accepts(ability: Ability, target: Entity): boolean {
  return ability.caster !== undefined && castRefusal(ability.caster, ability, castOrder(ability, target)) === undefined;
}

/** For an ability that takes neither heroes nor creeps. */
function rareTargets({ world, caster, enemy }: Arena, ability: Ability): Entity[] {
  const types = ability.definition.flags("AbilityUnitTargetType");
  const onBothSides = (kind: Extra) =>
    [enemy, caster].map(({ team }) => spawnExtra(world, kind, { position: FREE_SPOT, team }));
  if (has(types, Target.TREE)) return [addMapEntity(world, { classname: "ent_dota_tree", position: FREE_SPOT })];
  if (has(types, Target.BUILDING)) return onBothSides("tower");
  return has(types, Target.OTHER) ? onBothSides("ward") : [];
}

/** With CUSTOM beside TREE, only a cast filter could say which units it takes. */
function isForTreesAlone(ability: Ability): boolean {
  const types = ability.definition.flags("AbilityUnitTargetType");
  return has(types, Target.TREE) && !has(types, Target.ALL) && !defines(ability, "CastFilterResultTarget");
}

/** Aims at the first of `preferred` that will do, or else at anyone in the arena. */
export function use(arena: Arena, caster: Unit, ability: Ability, preferred: Unit[] = []): Use {
  const living = [...preferred, ...othersIn(arena), arena.caster].filter(({ isAlive }) => isAlive);
  const isAccepted = (target: Entity) => accepts(ability, target);
  const isAimed = behaves(ability, "UNIT_TARGET");
  const usual = isAimed && isForTreesAlone(ability) ? undefined : living.find(isAccepted);
  const accepted = usual ?? (isAimed ? rareTargets(arena, ability).find(isAccepted) : undefined);
  if (accepted !== undefined && accepted !== caster && caster.base.MovementCapabilities === 0)
    place(accepted, caster.position.plus(WITHIN_REACH));
  const point = living.at(0)?.position ?? FREE_SPOT;
  const target = accepted ?? living.at(0);
  const order = castOrder(ability, accepted === undefined && behaves(ability, "POINT") ? point : target);
  // A vector-targeted ability gets the end of its arrow as an order of its own.
  if (behaves(ability, "VECTOR_TARGETING")) {
    issue(caster, {
      type: OrderType.VECTOR_TARGET_POSITION,
      ability,
      position: point.plus(ARROW),
      issuer: caster.player?.id,
    });
  }
  // A creature that takes no orders from players gets them from its AI.
  const isOfAi = !caster.isHero && hasState(caster, "COMMAND_RESTRICTED");
  return { target, refusal: castNow(caster, ability, order, isOfAi ? NO_PLAYER : undefined) };
}
