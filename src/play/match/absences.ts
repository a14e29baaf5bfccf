// A player leaves, things happen to the hero that stays behind, and the player comes back.
import { listenersOf } from "../../game/engine/events";
import type { Player, Unit } from "../../game/entities/records";
import { LClosure } from "../../game/lua/fengari";
import type { Call } from "../../game/lua/traceback";
import { textOf } from "../../game/lua/values";
import { setConnected } from "../../game/match/players";
import { type Sighting, unsupported } from "../witness";
import type { Move } from "./explorer";
import { buyBack, killerOf, slay } from "./fights";
import { buy, sell } from "./orders";
import { type Party, canAct, isVulnerable } from "./party";

const AWAY_SECONDS = 15;

function leave(party: Party): Player | undefined {
  const present = party.present();
  // A game that has lost its last player, or a team's, may end at once.
  const player = party.dice.pick(
    present.filter((each) => each.hero?.isAlive && present.filter(({ team }) => team === each.team).length > 1),
  );
  const leaver = player ?? (party.isEndgame ? party.dice.pick(present) : undefined);
  if (leaver === undefined) return undefined;
  party.absentee = leaver;
  setConnected(leaver, false);
  party.world.realClock.after(party.isEndgame ? AWAY_SECONDS / 5 : AWAY_SECONDS, () => {
    setConnected(leaver, true);
    // What came just before the return is judged a moment later.
    party.world.realClock.after(1, () => (party.absentee = undefined));
  });
  return leaver;
}

/** `ally` is a team-mate's id: they may give orders to the hero of one who has left. */
type WhileAway = (party: Party, hero: Unit, ally: number | undefined) => boolean;

function die(party: Party, hero: Unit): boolean {
  return isVulnerable(hero) && slay(killerOf(party, hero), hero);
}

function kill(party: Party, hero: Unit): boolean {
  const victim = party.anyUnit((unit) => unit.isHero && unit.team !== hero.team && isVulnerable(unit));
  return victim !== undefined && canAct(hero) && slay(hero, victim);
}

const WHILE_AWAY: Record<string, WhileAway> = {
  dies: die,
  kills: kill,
  "buys back": (party, hero, ally) => ally !== undefined && (!hero.isAlive || die(party, hero)) && buyBack(hero, ally),
  buys: (party, hero, ally) => ally !== undefined && buy(party, hero, ally),
  sells: (party, hero, ally) =>
    ally !== undefined && (sell(party, hero, ally) || (buy(party, hero, ally) && sell(party, hero, ally))),
};

export function absenceMoves(party: Party): Move[] {
  return Object.entries(WHILE_AWAY).map(([deed, make]) => ({
    name: `the hero of a player who has left ${deed}`,
    make: () => {
      const player = party.absentee ?? leave(party);
      if (player?.isConnected) return false;
      const ally = party.present().find(({ team }) => team === player?.team);
      return player?.hero !== undefined && make(party, player.hero, ally?.id);
    },
  }));
}

function isWithin(handler: unknown, { file, line }: Call): boolean {
  if (!(handler instanceof LClosure) || handler.p.source === null) return false;
  return textOf(handler.p.source) === `@${file}` && line >= handler.p.linedefined && line <= handler.p.lastlinedefined;
}

/** Working addons take a spawning hero's player for granted, so we cannot tell that Dota spawns one without. */
export function excusingRespawn({ world, absentee }: Party, sighting: Sighting): Sighting {
  if (absentee === undefined || !sighting.message.includes("a nil value")) return sighting;
  const handlers = Array.from(listenersOf(world, "npc_spawned", false), ({ handler }) => handler);
  const isOfSpawn = sighting.calls.some((call) => handlers.some((handler) => isWithin(handler, call)));
  return isOfSpawn
    ? unsupported(sighting, "a hero came back to life while its player was away, and GetPlayerOwner gives nil then")
    : sighting;
}
