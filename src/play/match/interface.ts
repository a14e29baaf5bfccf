// The players' side of the addon's own interface: each event when its screen is up, with the fields that it gives.
import { basename } from "node:path";
import { Disk } from "../../addon/disk";
import type { SentEvent } from "../../addon/panorama/sent";
import { Phase } from "../../game/engine/constants";
import { listenersOf } from "../../game/engine/events";
import type { World } from "../../game/engine/world";
import type { Player, Unit } from "../../game/entities/records";
import { latestEventsFor, sendFromClient } from "../../game/match/network";
import { matchOf } from "../../game/match/phases";
import type { Move } from "./explorer";
import type { Party } from "./party";
import { literalsOf, payloadOf, variantsOf } from "./payloads";

const MOST_VARIANTS = 24;
const GUESSED = "we took a field's value from what the server had sent, and the interface may give another";
const SUBSCRIPTION = /Subscribe\w*\(\s*["']([^"']+)["']/g;
const OPENS_A_PANEL = /show|open|start|begin/i;
const PICKS_A_HERO = /hero.*(pick|select|cho)|(pick|select|cho).*hero/i;
const OF_THE_ENGINE = /^(dota_|game_rules_|player_(connect|team|info|spawn)|entity_|npc_)/;

/** The states in which each kind of screen is up. Any other is a part of the HUD. */
const SCREENS = new Map([
  ["loading", [Phase.WAIT_FOR_PLAYERS_TO_LOAD, Phase.CUSTOM_GAME_SETUP]],
  ["GameSetup", [Phase.CUSTOM_GAME_SETUP]],
  ["HeroSelection", [Phase.HERO_SELECTION]],
  ["PregameStrategy", [Phase.STRATEGY_TIME]],
  ["EndScreen", [Phase.POST_GAME]],
]);
const HUD = [Phase.PRE_GAME, Phase.GAME_IN_PROGRESS];

export const isHudUp = (world: World): boolean => HUD.includes(matchOf(world).phase);

function hasHeard(player: Player, name: string): boolean {
  return latestEventsFor(player).some((event) => event.name === name);
}

export class InterfacePlayer {
  private readonly sentNames = new Set<string>();
  /** For each event that is sent as its layout loads, how far each player was when we last looked: -1 away, 0 there, 1 with a hero. */
  private readonly loaded: Map<SentEvent, Map<Player, number>>;
  private readonly disk = new Disk();
  private readonly offered = new Set<SentEvent>();
  /** The hero that each player had as they first picked one. */
  private readonly beforePick = new Map<Player, Unit | undefined>();

  constructor(
    private readonly party: Party,
    private readonly events: SentEvent[],
  ) {
    this.loaded = new Map(events.filter(({ isAtLoad }) => isAtLoad).map((event) => [event, new Map<Player, number>()]));
  }

  /** The events that a script listens for, and that we never could send. */
  unsent(): string[] {
    const names = new Set(this.events.map(({ name }) => name));
    return [...names].filter((name) => !this.sentNames.has(name) && this.isHeard(name));
  }

  /** What the layouts that are up send by themselves: once for each player, and again for one who comes back or gets a first hero. */
  loadMoves(): Move[] {
    const moves: Move[] = [];
    for (const [event, stages] of this.loaded) {
      for (const player of this.party.players.filter((each) => this.isUp(event, each))) {
        const stage = player.isConnected ? Number(player.hasSpawned) : -1;
        if (stage > (stages.get(player) ?? -1)) moves.push(this.moveOf(event, 0, () => player));
        stages.set(player, stage);
      }
    }
    return moves;
  }

  /** The clicks that have become possible since the last time. */
  newMoves(): Move[] {
    const { party } = this;
    const fresh = this.events.filter(
      (event) => !event.isAtLoad && !this.offered.has(event) && this.isUp(event) && this.isHeard(event.name),
    );
    return fresh.flatMap((event) => {
      this.offered.add(event);
      const { after } = event;
      const anyPlayer = () =>
        party.dice.pick(
          party
            .present()
            .filter((player) => after === undefined || OF_THE_ENGINE.test(after) || hasHeard(player, after)),
        );
      const count = Math.min(MOST_VARIANTS, variantsOf(event.fields));
      return Array.from({ length: count }, (_, variant) => this.moveOf(event, variant, anyPlayer));
    });
  }

  private isUp({ screen = "", isAtLoad }: SentEvent, player?: Player): boolean {
    const { phase } = matchOf(this.party.world);
    // The HUD loads behind the picking screen. That matters only to an addon that picks for its players at once.
    const loadsEarly =
      isAtLoad && !SCREENS.has(screen) && phase === Phase.HERO_SELECTION && player?.hasRandomed === true;
    return loadsEarly || (SCREENS.get(screen) ?? HUD).includes(phase);
  }

  /** Says so, if the event's script listens to the server and has heard nothing that could bring its panel up. */
  private hiddenBy({ file }: SentEvent, player: Player): string | undefined {
    const script = this.disk.text(player.world.addon.files.root + file) ?? "";
    // A listener that sends an event of its own is there for that.
    const isOfPanel = (name: string) => !OF_THE_ENGINE.test(name) && !this.events.some(({ after }) => after === name);
    const subscribed = Array.from(script.matchAll(SUBSCRIPTION), ([, name]) => name).filter(isOfPanel);
    const openings = subscribed.filter((name) => OPENS_A_PANEL.test(name));
    const awaited = openings.length > 0 ? openings : subscribed;
    if (awaited.length === 0 || awaited.some((name) => hasHeard(player, name))) return undefined;
    return `the interface may not offer this before the server has sent ${awaited[0]}`;
  }

  /** A screen for picking closes once the player has got the hero. */
  private mayPick(player: Player): boolean {
    if (!this.beforePick.has(player)) this.beforePick.set(player, player.hero);
    return this.beforePick.get(player) === player.hero;
  }

  private isHeard(name: string): boolean {
    return [...listenersOf(this.party.world, name, true)].length > 0;
  }

  private moveOf(event: SentEvent, variant: number, findPlayer: () => Player | undefined): Move {
    const literals = event.fields.flatMap((field) => {
      const values = literalsOf(field);
      return values.length === 0 ? [] : [`${field.name} = ${values[variant % values.length]}`];
    });
    const move: Move = {
      name: `the interface sends ${event.name}${literals.length > 0 ? ` with ${literals.join(", ")}` : ""} (${basename(event.file)}:${event.line})`,
      isOfInterface: true,
      make: () => {
        const player = event.hasOtherFields ? undefined : findPlayer();
        if (player === undefined || !this.isUp(event, player)) return false;
        if (!event.isAtLoad && PICKS_A_HERO.test(event.name) && !this.mayPick(player)) return false;
        const payload = payloadOf(event.fields, variant, player, this.party.dice);
        if (payload === undefined) return false;
        move.doubt = event.isAtLoad ? undefined : this.hiddenBy(event, player);
        if (payload.isGuessed) move.doubt = GUESSED;
        this.sentNames.add(event.name);
        sendFromClient(player, event.name, payload.fields);
        return true;
      },
    };
    return move;
  }
}
