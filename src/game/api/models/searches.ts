// Looking for entities by name, class, model or place.
import type { World } from "../../engine/world";
import { newEntity } from "../../entities/entity";
import type { Entity } from "../../entities/records";
import { entitiesOf, playersOf } from "../../entities/roster";
import { nearestFirst } from "../../entities/space";
import { Vec } from "../../lua/geometry";
import { nameTest, named } from "../../match/map/names";
import { type SearchKey, doubted, whenNotFound } from "../../match/map/placeholders";
import { storedArgumentsOf } from "../recorded";
import { spawnFreeCouriers } from "./couriers";
import { type Model, type Models, same } from "./model";

function ofClass(world: World, wanted: string): Entity[] {
  if (wanted === "npc_dota_courier") spawnFreeCouriers(world);
  const matches = nameTest(wanted);
  return [...entitiesOf(world).values()].filter((entity) =>
    matches(entity.isPlaceholder ? entity.name : entity.classname),
  );
}

function find(world: World, key: SearchKey, wanted: string): Entity[] {
  const found = key === "name" ? named(entitiesOf(world).values(), wanted) : ofClass(world, wanted);
  return found.length > 0 ? found : whenNotFound(world, key, wanted);
}

function within(found: Entity[], center: Vec | undefined, radius: number): Entity[] {
  return found.filter(({ position }) => center === undefined || radius <= 0 || position.distanceTo(center) <= radius);
}

function after(previous: Entity | undefined, found: Entity[]): Entity | undefined {
  return found.find(({ index }) => index > (previous?.index ?? 0));
}

const inOrder = (world: World) => [...entitiesOf(world).values()].sort((a, b) => a.index - b.index);

function placed(world: World): Entity[] {
  return [...entitiesOf(world).values()].filter(({ kind }) => kind === "unit" || kind === "entity");
}

function withModel(world: World, model: string): Entity[] {
  return placed(world).filter((entity) => storedArgumentsOf(entity).get("Model")?.[0] === model);
}

type Search = (found: Entity[], center: Vec, radius: number) => Entity[] | Entity | undefined;

/** A model whose arguments begin with the name or the class. */
function searching(key: SearchKey, choose: Search): Model<World> {
  return (world, wanted: string, center: Vec, radius: number) => {
    const answer = choose(find(world, key, wanted), center, radius);
    const isInDoubt = Array.isArray(answer)
      ? answer.every((entity) => entity.standIn !== undefined)
      : answer === undefined;
    return isInDoubt ? doubted(world, wanted, answer) : answer;
  };
}

/** One whose arguments begin with the entity that it found last. The end of such a walk is no doing of ours. */
function walking(key: SearchKey): Model<World> {
  const first = searching(key, (found, center, radius) => within(found, center, radius).at(0));
  return (world, previous: Entity | undefined, wanted: string, center?: Vec, radius: number = 0) => {
    if (previous === undefined) return first(world, wanted, center, radius);
    return after(previous, within(find(world, key, wanted), center, radius));
  };
}

const nearest = (found: Entity[], center: Vec, radius: number) =>
  nearestFirst(within(found, center, radius), center).at(0);

export const searchModels: Models<World> = {
  ...same(["FindAllByName", "FindAllByNameWithin"], searching("name", within)),
  ...same(["FindAllByClassname", "FindAllByClassnameWithin"], searching("classname", within)),
  ...same(["FindByName", "FindByNameWithin"], walking("name")),
  ...same(["FindByClassname", "FindByClassnameWithin"], walking("classname")),
  FindByNameNearest: searching("name", nearest),
  FindByClassnameNearest: searching("classname", nearest),
  FindAllByModel: withModel,
  FindByModel: (world, previous: Entity, model: string) => after(previous, withModel(world, model)),
  FindByModelWithin: (world, previous: Entity, model: string, center: Vec, radius: number) =>
    after(previous, within(withModel(world, model), center, radius)),
  FindAllInSphere: (world, center: Vec, radius: number) => within(placed(world), center, radius),
  FindInSphere: (world, previous: Entity, center: Vec, radius: number) =>
    after(previous, within(placed(world), center, radius)),
  First: (world) => inOrder(world).at(0),
  Next: (world, previous: Entity) => after(previous, inOrder(world)),
  CreateByClassname: (world, classname: string) => newEntity(world, "CBaseAnimatingActivity", classname),
  ...same(["GetLocalPlayer", "GetLocalPlayerController"], (world) => playersOf(world)[0]),
};
