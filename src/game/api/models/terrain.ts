// The ground is flat and open, and its only trees are those that a test or a script puts there.
import { forgetEntity } from "../../entities/entity";
import { place } from "../../entities/space";
import { Angles, FORWARD, type Vec } from "../../lua/geometry";
import { fire } from "../../engine/events";
import { addMapEntity } from "../../match/map";
import type { Entity, World } from "../../entities/records";
import { type Models, each, same } from "./model";

const EDGE = 8192;
const SQUARE = 64;

const isInside = ({ x, y }: Vec) => Math.abs(x) <= EDGE && Math.abs(y) <= EDGE;
const isTree = ({ apiClass }: Entity) => apiClass === "CDOTA_MapTree";
const isStanding = ({ notes }: Entity) => !notes.has("is cut");

function treesNear({ entities }: World, point: Vec, radius: number): Entity[] {
  return [...entities.values()].filter(
    (entity) => isTree(entity) && isStanding(entity) && entity.position.distanceTo(point) <= radius,
  );
}

function cutDown(tree: Entity): void {
  tree.notes.set("is cut", true);
  fire(tree.world, "tree_cut", { tree_x: tree.position.x, tree_y: tree.position.y });
}

export const treeModels: Models<Entity> = {
  IsStanding: isStanding,
  CutDown: cutDown,
  GrowBack: ({ notes }) => notes.delete("is cut"),
  CutDownRegrowAfter: (tree, seconds: number) => {
    cutDown(tree);
    tree.world.game.after(seconds, () => tree.notes.delete("is cut"));
  },
};

export const groundModels: Models<World> = {
  GetGroundHeight: () => 0,
  GetGroundPosition: (_, point: Vec) => point.flat(),
  GetClearSpaceForUnit: (_, __: Entity, point: Vec) => point.flat(),
  FindClearSpaceForUnit: (_, unit: Entity | undefined, point: Vec) => {
    if (unit) place(unit, point.flat());
    return unit !== undefined;
  },
  FindClearRandomPositionAroundUnit: ({ dice }, unit: Entity, center: Entity, radius: number) => {
    place(unit, center.position.plus(new Angles(0, dice.float(0, 360)).rotate(FORWARD).times(radius)));
    return true;
  },
  // Units do not collide, and there is no fog.
  ResolveNPCPositions: () => undefined,
  IsLocationVisible: () => true,
  IsUnitInValidPosition: (_, unit?: Entity) => unit !== undefined && isInside(unit.position),
  ...each({ GetWorldMaxX: EDGE, GetWorldMaxY: EDGE, GetWorldMinX: -EDGE, GetWorldMinY: -EDGE }, (edge) => () => edge),
  ...same("GetEntityIndexForTreeId GetTreeIdForEntityIndex", (_, index: number) => index),
  ...same("CreateTempTree CreateTempTreeWithModel", (world, position: Vec, seconds: number) => {
    const tree = addMapEntity(world, { classname: "dota_temp_tree", position });
    world.game.after(seconds, () => forgetEntity(tree));
    return tree;
  }),
};

export const gridModels: Models<World> = {
  IsTraversable: (_, point: Vec) => isInside(point),
  IsBlocked: (_, point: Vec) => !isInside(point),
  CanFindPath: (_, start: Vec, end: Vec) => isInside(start) && isInside(end),
  FindPathLength: (_, start: Vec, end: Vec) => start.distanceTo(end),
  ...same("WorldToGridPosX WorldToGridPosY", (_, coordinate: number) => Math.floor(coordinate / SQUARE)),
  ...same("GridPosToWorldCenterX GridPosToWorldCenterY", (_, square: number) => (square + 0.5) * SQUARE),
  GetAllTreesAroundPoint: treesNear,
  IsNearbyTree: (world, point: Vec, radius: number) => treesNear(world, point, radius).length > 0,
  DestroyTreesAroundPoint: (world, point: Vec, radius: number) => treesNear(world, point, radius).forEach(cutDown),
  RegrowAllTrees: ({ entities }) => entities.forEach(({ notes }) => notes.delete("is cut")),
};
