// The global functions that make and remove entities.
import { dropItem, newItem } from "../../abilities/items";
import { warnIfStock } from "../../abilities/warnings";
import { run } from "../../engine/callbacks";
import { fire } from "../../engine/events";
import { guarded } from "../../engine/failures";
import { pointIn } from "../../engine/networked";
import type { World } from "../../engine/world";
import { entityAt, runEntityScripts } from "../../entities/entity";
import { abilityIn, isBuilding, isEntity, isUnit, unitIn } from "../../entities/kinds";
import type { Ability, Entity, Player, Unit } from "../../entities/records";
import { Vec } from "../../lua/geometry";
import { fieldsOf, toNumber } from "../../lua/values";
import { addMapEntity } from "../../match/map/entities";
import { addModifier } from "../../modifiers/lifecycle";
import type { ClassName } from "../../support/names";
import { makeIllusion } from "../../units/illusions";
import { removeEntity } from "../../units/removal";
import { spawnThinker, spawnUnit } from "../../units/spawning";
import { storedArgumentsOf } from "../recorded";
import { type Models, same } from "./model";
import { MadeUp, standIn } from "../../lua/stand-ins";

const NO_WORLD_ENTITY = new MadeUp(
  undefined,
  standIn("our guess that the index 0 gives nil, where Dota may give the world's entity", "Test the index first."),
);

/** A building that a script makes is invulnerable until the script takes that modifier off. */
function createUnit(
  world: World,
  name: string,
  position: Vec,
  _: boolean,
  npcOwner: Entity | undefined,
  owner: Entity | undefined,
  team: number,
): Unit {
  const prepare = (unit: Unit) => {
    if (isBuilding(unit)) addModifier(unit, { name: "modifier_invulnerable" });
  };
  return spawnUnit(world, name, { position, team, owner: owner ?? npcOwner, prepare });
}

/** The classes of entities that scripts make, and maps do not hold. */
const MADE_BY_SCRIPTS: Record<string, ClassName> = {
  quest: "CDotaQuest",
  subquest_base: "CDotaSubquestBase",
  point_worldtext: "CPointWorldText",
  point_clientui_world_panel: "CPointClientUIWorldPanel",
};

function spawnFromTable(world: World, classname: string, table: unknown): Entity {
  const { name, targetname, origin, vscripts, model, MapUnitName, teamnumber } =
    fieldsOf<Record<string, string>>(table);
  const entity = addMapEntity(world, {
    classname,
    name: targetname ?? name,
    unit: MapUnitName,
    position: pointIn(origin),
    team: toNumber(teamnumber),
  });
  if (Object.hasOwn(MADE_BY_SCRIPTS, classname)) entity.apiClass = MADE_BY_SCRIPTS[classname];
  if (model !== undefined) storedArgumentsOf(entity).set("Model", [model]);
  if (vscripts) runEntityScripts(entity, vscripts);
  return entity;
}

export const spawningModels: Models<World> = {
  CreateUnitByName: createUnit,
  CreateUnitByNameAsync: (world, ...given: [string, Vec, boolean, Entity, Entity, number, unknown]) => {
    const [name, position, findsSpace, npcOwner, owner, team, done] = given;
    world.realClock.after(0, () =>
      guarded(world, () => {
        const unit = createUnit(world, name, position, findsSpace, npcOwner, owner, team);
        if (done) run(world, done, [unit]);
      }),
    );
    return ++world.lastId;
  },
  CreateHeroForPlayer: (world, name: string, player?: Player) =>
    player && spawnUnit(world, name, { position: player.position, team: player.team, owner: player }),
  CreateIllusions: (_, owner: unknown, original: unknown, keys: unknown, count: number) => {
    if (!isUnit(owner) || !isUnit(original)) return [];
    const illusions = Array.from({ length: count }, () => makeIllusion(original, owner, keys));
    fire(owner.world, "dota_illusions_created", { original_entindex: original.index });
    return illusions;
  },
  CreateModifierThinker: (
    world,
    caster: unknown,
    ability: unknown,
    name: string,
    keys: unknown,
    position: Vec,
    team: number,
  ) => spawnThinker(world, { caster: unitIn(caster), ability: abilityIn(ability), name, keys }, position, team)[0],
  CreateItem: (world, name: string, _: Entity, purchaser?: Entity) => warnIfStock(newItem(world, name, purchaser)),
  ...same(["CreateItemOnPositionSync", "CreateItemOnPositionForLaunch"], (world, position: Vec, item?: Ability) =>
    dropItem(world, item, position),
  ),
  DropNeutralItemAtPositionForHero: (world, name: string, position: Vec, hero?: Unit) =>
    dropItem(world, newItem(world, name, hero), position),
  SpawnEntityFromTableSynchronous: spawnFromTable,
  CreateUnitFromTable: (world, table: unknown, position: Vec) =>
    spawnFromTable(world, "", { ...fieldsOf(table), origin: position }),
  SpawnDOTAShopTriggerRadiusApproximate: (world, position: Vec) =>
    addMapEntity(world, { classname: "trigger_shop", position }),
  CreateRune: (world, position: Vec) => addMapEntity(world, { classname: "dota_item_rune", position }),
  ...same(["UTIL_Remove", "UTIL_RemoveImmediate"], (_, entity: unknown) => {
    if (isEntity(entity)) removeEntity(entity);
  }),
  EntIndexToHScript: (world, index: number) => (index === 0 ? NO_WORLD_ENTITY : entityAt(world, index)),
  IsValidEntity: (_, entity: unknown) => isEntity(entity) && entity.removedAt === undefined,
  IsMarkedForDeletion: (_, entity?: Entity) => entity === undefined || entity.removedAt !== undefined,
};
