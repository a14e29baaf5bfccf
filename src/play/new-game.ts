// What a match and the trial of an ability both begin with.
import { isFailure, messageOf } from "#host/error";
import { Addon } from "../addon/addon";
import { Disk } from "../addon/disk";
import { FileCache } from "../addon/file-cache";
import { type AddonMap, readMap } from "../addon/map/vmap";
import { type SentEvent, sentByInterface } from "../addon/panorama/sent";
import type { AddonSource } from "../addon/panorama/source";
import { Scripts } from "../addon/scripts";
import { answerFor } from "../findings/project";
import { Team } from "../game/engine/constants";
import { guarded } from "../game/engine/failures";
import type { World, WorldOptions } from "../game/engine/world";
import type { Player } from "../game/entities/records";
import type { Coverage } from "../game/lua/coverage";
import { Vec } from "../game/lua/geometry";
import { addMapEntity } from "../game/match/map/entities";
import { placeMap } from "../game/match/map/loading";
import { type PlayerOptions, newPlayer } from "../game/match/players";
import { activate, newWorld, runSetup } from "../game/new-world";
import { MOST_STEPS } from "../game/options";
import { Recorder } from "../game/recording/recorder";
import { failure } from "../host/failure";
import type { Setup } from "./jobs";
import { WatchedFiles } from "./watched-files";
import { Witness } from "./witness";

export interface Game {
  world: World;
  witness: Witness;
  /** Its first scene has begun before the addon loads. */
  recorder?: Recorder;
  /** Whether the game mode loaded, and its Activate ran to the end. */
  hasLoaded: boolean;
}

/** So long that the steps decide, however busy the machine is. */
const MOST_SECONDS = 120;

/** Static props are baked into the terrain: thousands of entities that no script looks for. */
function withoutScenery(map: AddonMap): AddonMap {
  return { ...map, entities: map.entities.filter(({ classname, name }) => classname !== "prop_static" || name !== "") };
}

function mapOf({ files }: Addon, name: string): AddonMap | undefined {
  try {
    const map = readMap(files.root, name);
    return map && withoutScenery(map);
  } catch (thrown) {
    if (!isFailure(thrown) || thrown.code !== "bad-map") throw thrown;
    throw failure(thrown.code, `${messageOf(thrown)}; --no-vmap goes on without it`);
  }
}

/** Parsing all the Lua takes seconds, so that waits until it is needed. */
function sourceOf(addon: Addon): AddonSource {
  const cache = new FileCache();
  let scripts: Scripts | undefined;
  return {
    addon,
    cache,
    disk: new Disk(),
    get scripts() {
      scripts ??= new Scripts(addon, cache);
      return scripts;
    },
  };
}

/** Reads an addon once, and starts any number of games of it. */
export class GameMaker {
  readonly addon: Addon;
  readonly files: WatchedFiles;
  private readonly map: AddonMap | undefined;
  private events?: SentEvent[];

  /** `sibling` has the same addon on another map. */
  constructor(
    readonly setup: Setup,
    private readonly sibling?: GameMaker,
  ) {
    this.files = new WatchedFiles(setup.folder);
    this.addon = new Addon(this.files, { dota: setup.dota });
    this.map = setup.readsMap ? mapOf(this.addon, setup.map) : undefined;
  }

  /** With `timedStates`, the states before the match end by their own timers. */
  start(timedStates: boolean, coverage: Coverage | undefined): Game {
    const { project } = this.setup;
    const world = newWorld(this.addon, this.optionsFor(timedStates), coverage);
    const recorder = this.setup.records ? new Recorder(world) : undefined;
    recorder?.begin();
    if (this.map !== undefined) placeMap(world, this.map);
    for (const entity of project.entities) guarded(world, () => addMapEntity(world, entity));
    if (project.setup !== undefined) runSetup(world, project.setup);
    const hasLoaded = guarded(world, () => activate(world)) ?? false;
    return { world, witness: new Witness(world), recorder, hasLoaded };
  }

  /** What the addon's interface can send to the server. */
  sentEvents(): SentEvent[] {
    this.events ??= this.sibling?.sentEvents() ?? sentByInterface(sourceOf(this.addon));
    return this.events;
  }

  private optionsFor(timedStates: boolean): WorldOptions {
    const { map, seed, mode, debug, project } = this.setup;
    return {
      isTools: mode === "tools",
      map,
      seed,
      collectsErrors: true,
      hasClient: true,
      hasDebug: debug,
      timedStates,
      idleAttacks: false,
      makesPlaceholders: true,
      keepsLogs: false,
      maxSteps: MOST_STEPS,
      maxSeconds: MOST_SECONDS,
      http: (request) => answerFor(project.http, request) ?? { status: 0 },
    };
  }
}

/** A player in the lobby, with a place to begin at in case the map has none. */
export function seat(world: World, options: PlayerOptions): Player {
  const player = newPlayer(world, options);
  player.position = new Vec(player.team === Team.GOODGUYS ? -2000 : 2000, 150 * player.id, 0);
  return player;
}
