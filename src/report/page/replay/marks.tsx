// How a unit is drawn. Each team has a shape as well as a colour.
import type { ActorKind } from "../../../game/recording/scene";
import { nameOf, shortName, teamName } from "../words";
import type { Standing } from "./state";

const SIZES: Record<ActorKind, number> = { hero: 11, illusion: 10, building: 12, unit: 7, thinker: 3 };
const SHAPES: Record<number, string | undefined> = {
  2: "M-1,0 a1,1 0 1,0 2,0 a1,1 0 1,0 -2,0",
  3: "M0,-1.25 L1.25,0 L0,1.25 L-1.25,0 Z",
  4: "M0,-1.15 L1.1,0.9 L-1.1,0.9 Z",
};
const SQUARE = "M-0.9,-0.9 h1.8 v1.8 h-1.8 Z";
const FIRST_CUSTOM_TEAM = 6;
const BAR = 26;

export function TeamShape({ team, size }: { team: number; size: number }) {
  return (
    <>
      <path class={`shape team-${team}`} d={SHAPES[team] ?? SQUARE} transform={`scale(${size})`} />
      {team >= FIRST_CUSTOM_TEAM && size >= SIZES.unit && (
        <text class="team-number">{team - FIRST_CUSTOM_TEAM + 1}</text>
      )}
    </>
  );
}

export function UnitMark({ standing, isChosen, isNamed }: { standing: Standing; isChosen: boolean; isNamed: boolean }) {
  const { actor, health, maxHealth } = standing;
  const size = SIZES[actor.kind];
  return (
    <g class={`unit ${actor.kind} ${health === 0 ? "dead" : ""}`}>
      <title>{`${nameOf(actor)}, ${teamName(actor.team)}: ${health} of ${maxHealth}`}</title>
      {isChosen && <circle class="ring" r={size + 7} />}
      <TeamShape team={actor.team} size={size} />
      {health === 0 && (
        <path class="cross" d={`M${-size},${-size} L${size},${size} M${-size},${size} L${size},${-size}`} />
      )}
      {health > 0 && actor.kind !== "thinker" && (
        <g transform={`translate(${-BAR / 2} ${-size - 10})`}>
          <rect class="bar" width={BAR} height={4} />
          <rect class="health" width={BAR * Math.min(1, health / Math.max(1, maxHealth))} height={4} />
        </g>
      )}
      {isNamed && (
        <text class="name" y={size + 16}>
          {shortName(actor)}
        </text>
      )}
    </g>
  );
}
