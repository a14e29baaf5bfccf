// Looking for entities by name, class, model or place.
import type { World } from "../../engine/world";
import { newEntity } from "../../entities/entity";
import type { Entity } from "../../entities/records";
import { entitiesOf, playersOf } from "../../entities/roster";
import { nearestFirst } from "../../entities/space";
import { Vec } from "../../lua/geometry";
import { placeholderFor } from "../../match/map/entities";
import { storedArgumentsOf } from "../recorded";
import { type Models, each, same } from "./model";

type Key = "name" | "classname";

function find(world: World, key: Key, wanted: string): Entity[] {
  const lower = wanted.toLowerCase();
  const matches = (text: string) => (lower.endsWith("*") ? text.startsWith(lower.slice(0, -1)) : text === lower);
  const found = [...entitiesOf(world).values()].filter(
    (entity) => wanted !== "" && matches(entity[entity.isPlaceholder ? "name" : key].toLowerCase()),
  );
  return found.length > 0 ? found : placeholderFor(world, key, wanted);
}

function within(found: Entity[], center: Vec, radius: number): Entity[] {
  return found.filter(({ position }) => radius <= 0 || position.distanceTo(center) <= radius);
}

function after(previous: Entity | undefined, found: Entity[]): Entity | undefined {
  return found.find(({ index }) => index > (previous?.index ?? 0));
}

function placed(world: World): Entity[] {
  return [...entitiesOf(world).values()].filter(({ kind }) => kind === "unit" || kind === "entity");
}

function withModel(world: World, model: string): Entity[] {
  return placed(world).filter((entity) => storedArgumentsOf(entity).get("Model")?.[0] === model);
}

export const searchModels: Models<World> = {
  ...each<World, Key>({ FindAllByName: "name", FindAllByClassname: "classname" }, (key) => {
    return (world, wanted: string) => find(world, key, wanted);
  }),
  ...each<World, Key>({ FindAllByNameWithin: "name", FindAllByClassnameWithin: "classname" }, (key) => {
    return (world, wanted: string, center: Vec, radius: number) => within(find(world, key, wanted), center, radius);
  }),
  ...each<World, Key>({ FindByName: "name", FindByClassname: "classname" }, (key) => {
    return (world, previous: Entity, wanted: string) => after(previous, find(world, key, wanted));
  }),
  ...each<World, Key>({ FindByNameWithin: "name", FindByClassnameWithin: "classname" }, (key) => {
    return (world, previous: Entity, wanted: string, center: Vec, radius: number) =>
      after(previous, within(find(world, key, wanted), center, radius));
  }),
  ...each<World, Key>({ FindByNameNearest: "name", FindByClassnameNearest: "classname" }, (key) => {
    return (world, wanted: string, center: Vec, radius: number) =>
      nearestFirst(within(find(world, key, wanted), center, radius), center)[0];
  }),
  FindAllByModel: withModel,
  FindByModel: (world, previous: Entity, model: string) => after(previous, withModel(world, model)),
  FindAllInSphere: (world, center: Vec, radius: number) => within(placed(world), center, radius),
  FindInSphere: (world, previous: Entity, center: Vec, radius: number) =>
    after(previous, within(placed(world), center, radius)),
  First: (world) => entitiesOf(world).values().next().value,
  Next: (world, previous: Entity) => after(previous, [...entitiesOf(world).values()]),
  CreateByClassname: (world, classname: string) => newEntity(world, "CBaseAnimatingActivity", classname),
  ...same(["GetLocalPlayer", "GetLocalPlayerController"], (world) => playersOf(world)[0]),
};
