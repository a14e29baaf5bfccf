// A client works out for itself what the HUD shows, from its own copy of each modifier.
import { scriptFunction } from "../../game/engine/callbacks";
import { warn } from "../../game/engine/warnings";
import { placeOfFunction } from "../../game/engine/without-effect";
import type { Modifier } from "../../game/entities/records";
import { type HudDifference, hudDifferences } from "../../game/modifiers/client";
import { othersIn } from "./arena";
import type { Fight } from "./fight";

interface Difference extends HudDifference {
  modifier: Modifier;
}

/** A client hears of a change a tick late, and a value may move with time. */
const TOLERANCE = 0.1;
const DELAY = 0.1;

function differencesOf(modifier: Modifier): Difference[] {
  const { errors } = modifier.world;
  const errorCount = errors.length;
  const differences = hudDifferences(modifier);
  // A getter may fail for want of the fields that the engine would have given it.
  if (errors.splice(errorCount).length > 0) return [];
  const isApart = ({ server, client }: HudDifference) =>
    Math.abs(server - client) > TOLERANCE * Math.max(Math.abs(server), Math.abs(client));
  return differences.filter(isApart).map((difference) => ({ ...difference, modifier }));
}

const rounded = (value: number) => Number(value.toFixed(2));

function report({ modifier, property, server, client }: Difference): void {
  const getter = modifier.declared.get(property);
  warn(modifier.world, {
    kind: "client-differs",
    subject: `${modifier.name} ${property}`,
    message: `${modifier.name}'s ${getter} gives ${rounded(server)} on the server and ${rounded(client)} on a client, so the HUD shows another value`,
    place: getter && placeOfFunction(scriptFunction(modifier, getter)),
  });
}

/** Warns of each property that the two sides answer differently twice in a row. */
export function watchHud(fight: Fight): void {
  const { arena } = fight;
  const isCompared = (modifier: Modifier) => modifier.ability === fight.ability;
  const differences = () =>
    [arena.caster, ...othersIn(arena)].flatMap(({ modifiers }) => modifiers.filter(isCompared)).flatMap(differencesOf);
  fight.wait(DELAY);
  const first = differences();
  if (first.length === 0) return;
  fight.wait(DELAY);
  for (const again of differences()) {
    if (first.some(({ modifier, property }) => modifier === again.modifier && property === again.property))
      report(again);
  }
}
