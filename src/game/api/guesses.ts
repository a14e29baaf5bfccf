// The answers of modelled functions that rest on something we lack: the map, Dota's own data, what its abilities do.
import { type Addon, isScripted } from "../../addon/addon";
import { Phase } from "../engine/constants";
import { OUTLINE } from "../engine/keyvalues";
import { stagingOf } from "../engine/staging";
import type { EngineObject, World } from "../engine/world";
import { isAbility, isUnit } from "../entities/kinds";
import type { Player } from "../entities/records";
import { playersOf } from "../entities/roster";
import { type StandIn, standIn } from "../lua/stand-ins";
import { isMapWhole } from "../match/map/loading";
import { matchOf } from "../match/phases";
import { linksOf } from "../modifiers/script";
import { stockAbilityBehind } from "../modifiers/stock-names";
import type { FunctionName } from "../support/names";

/** Says which stand-in, if any, an empty answer (nil, 0 or "") to this call is owed to. */
export type Guess = (self: EngineObject, asked: unknown) => StandIn | undefined;

function isOwn(addon: Addon, name: string): boolean {
  return isScripted(addon.ability(name));
}

const ofStockAbility: Guess = (self) => {
  const { addon } = self.world;
  return !addon.dota.isComplete && isAbility(self) && !isScripted(self.definition) ? OUTLINE : undefined;
};

/** The outline has no creeps, and its heroes may lack an ability or have it in another slot. */
const ofStockUnit: Guess = (self, asked) => {
  const { addon } = self.world;
  if (addon.dota.isComplete || !isUnit(self) || (typeof asked === "string" && isOwn(addon, asked))) return undefined;
  const isAllOwn = addon.own("npc_units_custom").block(self.unitName) !== undefined;
  return isAllOwn ? undefined : OUTLINE;
};

const ofStockModifier: Guess = ({ world }, asked) => {
  if (typeof asked !== "string" || linksOf(world)[0].has(asked)) return undefined;
  const ability = stockAbilityBehind(world.addon, asked);
  if (ability === undefined || isOwn(world.addon, ability)) return undefined;
  return standIn(
    `Dota's own ${ability}, which does nothing here`,
    `Add ${asked} to the unit yourself, in a test or in the script that "setup" names.`,
  );
};

const ofIdleAbility: Guess = (self) => {
  if (!isAbility(self) || isScripted(self.definition)) return undefined;
  return standIn(
    `Dota's own ${self.name}, which does nothing here`,
    'Supply the function, in a test or in the script that "setup" names.',
  );
};

const ofStagedUnit: Guess = (self) => stagingOf(self).setUp;

const ofStagedGame: Guess = ({ world }) => stagingOf(world).setUp;

const HERO_TO_COME = standIn(
  "our guess that heroes spawn just after the pre-game is announced",
  "A timer, or the event npc_spawned, finds the hero in any case.",
);

function ofComingHero(player: Player | undefined): StandIn | undefined {
  if (player?.heroName === undefined || player.hasSpawned) return undefined;
  return matchOf(player.world).phase === Phase.PRE_GAME ? HERO_TO_COME : undefined;
}

const ofAssignedHero: Guess = (self, asked) => ofComingHero(self as Player) ?? ofStagedGame(self, asked);

const ofSelectedHero: Guess = (self, id) => {
  const player = playersOf(self.world).find((each) => each.id === id);
  return Number(id) >= 0 ? (ofComingHero(player) ?? ofStagedGame(self, id)) : undefined;
};

const orStaged =
  (guess: Guess): Guess =>
  (self, asked) =>
    guess(self, asked) ?? ofStagedUnit(self, asked);

export const GUESSES: Partial<Record<FunctionName, Guess>> = {
  GetSpecialValueFor: ofStockAbility,
  GetLevelSpecialValueFor: ofStockAbility,
  GetLevelSpecialValueNoOverride: ofStockAbility,
  GetIntrinsicModifierName: ofIdleAbility,
  FindAbilityByName: orStaged(ofStockUnit),
  GetAbilityByIndex: orStaged(ofStockUnit),
  GetUnitLabel: ofStockUnit,
  FindModifierByName: ofStockModifier,
  FindModifierByNameAndCaster: ofStockModifier,
  GetContext: ofStagedUnit,
  Attribute_GetIntValue: ofStagedUnit,
  Attribute_GetFloatValue: ofStagedUnit,
  GetOwner: ofStagedUnit,
  GetOwnerEntity: ofStagedUnit,
  GetTableValue: ofStagedGame,
  GetAssignedHero: ofAssignedHero,
  GetSelectedHeroEntity: ofSelectedHero,
};

export const NAMING_FUNCTIONS: FunctionName[] = ["GetUnitName", "GetName", "GetClassname", "GetUnitLabel"];

/** What a script has asked for itself, or what only tells entities apart. A placeholder has these right. */
export const KNOWN_OF_A_STAND_IN: FunctionName[] = ["GetName", "entindex", "GetEntityIndex"];

/** A client runs its side of a modifier a tick late here, by when an item that was used up has gone. */
export const GONE_ON_A_CLIENT = standIn(
  "our guess at when a client learns that an entity has gone",
  "A test for nil, or an IsServer() around it, settles that.",
);

const WHOLE_MAP = 10_000;

/** A search of the whole map would find the units that the map places, too. */
export function ofUnitSearch(world: World, radius: unknown): StandIn | undefined {
  const isEverywhere = typeof radius === "number" && (radius < 0 || radius >= WHOLE_MAP);
  if (!isEverywhere || !world.options.makesPlaceholders || isMapWhole(world)) return undefined;
  return standIn(
    "a search for units on a map that we do not have in full",
    'Keep the map\'s .vmap under content/maps, or list its units under "entities" in dotakv.json.',
  );
}
