// The engine's global functions, apart from those that the prelude has in Lua.
import { randomUUID } from "node:crypto";
import { Ability } from "./abilities";
import { TICKS_A_SECOND } from "./clock";
import { Entity } from "./entity";
import { type Block, find, unordered } from "./keyvalues";
import { networked } from "./network";
import { Player } from "./players";
import { randomFunctions, seededRandom } from "./random";
import { Hero, Unit } from "./units";
import type { Point, World } from "./world";

export interface Surroundings {
  isTools: boolean;
  map: string;
  random: () => number;
}

/** Every game starts at the same time of day, so that tests repeat. */
const FIRST_MOMENT = Date.UTC(2026, 0, 31, 12);

const given = (block: Block | undefined) => block && unordered(block);

function entityFunctions(world: World) {
  const CreateUnitByName = (
    name: string,
    at: Point,
    _findSpace: boolean,
    npcOwner: unknown,
    owner: unknown,
    team: number,
  ) => {
    const unit = name.startsWith("npc_dota_hero_") ? new Hero(world, name) : new Unit(world, name);
    unit.SetAbsOrigin(at);
    unit.team = team;
    unit.owner = [owner, npcOwner].find((candidate) => candidate instanceof Entity);
    unit.player =
      unit.owner instanceof Player ? unit.owner : unit.owner instanceof Unit ? unit.owner.player : undefined;
    return unit.announce();
  };
  const remove = (entity?: Entity) => entity?.RemoveSelf();
  return {
    CreateUnitByName,
    CreateHeroForPlayer: (name: string, player: Player) =>
      CreateUnitByName(name, player.position, true, undefined, player, player.team),
    CreateItem: (name: string) => new Ability(world, name, true),
    SpawnEntityFromTableSynchronous: (classname: string, fields?: { targetname?: string }) =>
      Object.assign(new Entity(world, "CBaseEntity", classname), { name: fields?.targetname ?? "" }),
    EntIndexToHScript: (index: number) => world.entities.get(index),
    IsValidEntity: (entity: unknown) => entity instanceof Entity && !entity.isRemoved,
    UTIL_Remove: remove,
    UTIL_RemoveImmediate: remove,
    // The desktop has no armour, resistance or modifiers.
    ApplyDamage: (options: { victim: unknown; attacker: unknown; damage: number }) =>
      (world.api.objectOf(options.victim) as Unit).hurt(options.damage, world.api.objectOf(options.attacker) as Unit),
    GetUnitKeyValuesByName: (name: string) => given(world.unitDefinition(name)),
    GetAbilityKeyValuesByName: (name: string) => given(world.abilityDefinition(name)),
    GetItemCost: (name: string) => find(world.abilityDefinition(name), "ItemCost") ?? 0,
  };
}

export function globalFunctions(world: World, { isTools, map, random }: Surroundings) {
  const { api, clock, events, reader, vm } = world;
  const uniquePrefix = randomUUID().slice(0, 8);
  let uniqueCount = 0;
  const now = () => new Date(FIRST_MOMENT + (1000 * clock.ticks) / TICKS_A_SECOND).toISOString();
  const fire = (name: string, data: unknown) => events.fire(name, networked(vm, data) ?? {});
  // There is nothing to precache on the desktop.
  const precache = () => undefined;
  const precacheLater = (_: unknown, done: unknown) => clock.after(0, () => vm.call(done, 0));
  return {
    ...entityFunctions(world),
    ...randomFunctions(random),
    RandomVector: (length: number) => {
      const angle = 2 * Math.PI * random();
      return world.vector({ x: length * Math.cos(angle), y: length * Math.sin(angle), z: 0 });
    },
    CreateUniformRandomStream: (seed: number) =>
      api.adopt(randomFunctions(seededRandom(seed)), "CScriptUniformRandomStream"),
    LoadKeyValues: (path: string) => given(reader.load(path)),
    LoadKeyValuesFromString: (text: string) => given(reader.read(text, "(string)")),
    ListenToGameEvent: (name: string, handler: unknown, context: unknown) =>
      events.listen({ name, handler, context, isCustom: false }),
    StopListeningToGameEvent: events.UnregisterListener,
    StopListeningToAllGameEvents: (context: unknown) => events.stopAllOf(context),
    FireGameEvent: fire,
    FireGameEventLocal: fire,
    Time: () => clock.ticks / TICKS_A_SECOND,
    GetSystemTimeMS: () => (1000 * clock.ticks) / TICKS_A_SECOND,
    GetSystemTime: () => now().slice(11, 19),
    GetSystemDate: () => now().replace(/^..(..)-(..)-(..).*/, "$2/$3/$1"),
    FrameTime: () => 1 / TICKS_A_SECOND,
    GetFrameCount: () => clock.ticks,
    PauseGame: (isPaused: boolean) => void (clock.isPaused = isPaused),
    IsServer: () => true,
    IsClient: () => false,
    IsInToolsMode: () => isTools,
    IsDedicatedServer: () => !isTools,
    GetMapName: () => map,
    DoUniqueString: (seed: string) => `_${uniquePrefix}${(++uniqueCount).toString(16)}_${seed}`,
    Msg: (text: string) => world.print(text.replace(/\n$/, "")),
    Warning: (text: string) => world.print(text.replace(/\n$/, "")),
    PrecacheModel: precache,
    PrecacheResource: precache,
    PrecacheItemByNameSync: precache,
    PrecacheUnitByNameSync: precache,
    PrecacheItemByNameAsync: precacheLater,
    PrecacheUnitByNameAsync: precacheLater,
  };
}

export function entityLists({ entities }: World): Record<string, object> {
  const where = (matches: (entity: Entity) => boolean) => [...entities.values()].filter(matches);
  const after = (previous: Entity | undefined, found: Entity[]) =>
    found.find(({ index }) => index > (previous?.index ?? 0));
  const FindAllByName = (name: string) => where((entity) => entity.name === name);
  const FindAllByClassname = (name: string) => where((entity) => entity.classname === name);
  const GetAllHeroes = () => where((entity) => entity instanceof Hero);
  return {
    Entities: {
      FindAllByName,
      FindAllByClassname,
      FindByName: (previous: Entity | undefined, name: string) => after(previous, FindAllByName(name)),
      FindByClassname: (previous: Entity | undefined, name: string) => after(previous, FindAllByClassname(name)),
    },
    HeroList: {
      GetAllHeroes,
      GetHeroCount: () => GetAllHeroes().length,
      GetHero: (index: number) => GetAllHeroes().at(index),
    },
  };
}
