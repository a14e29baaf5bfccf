// The ground is flat and open, and its only trees are those that a test or a script puts there.
import { fire } from "../../engine/events";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { forgetEntity } from "../../entities/entity";
import type { Entity } from "../../entities/records";
import { entitiesOf } from "../../entities/roster";
import { place } from "../../entities/space";
import { Angles, FORWARD, type Vec } from "../../lua/geometry";
import { MadeUp, standIn } from "../../lua/stand-ins";
import { addMapEntity } from "../../match/map/entities";
import { type Models, each, same } from "./model";

const EDGE = 8192;
const SQUARE = 64;
const NO_TREES = standIn(
  "our ground, which has none of the map's trees",
  'Plant some with CreateTempTree, in a test or in the script that "setup" names.',
);

const isInside = ({ x, y }: Vec) => Math.abs(x) <= EDGE && Math.abs(y) <= EDGE;
const isTree = ({ apiClass }: Entity) => apiClass === "CDOTA_MapTree";
const cutTreesOf = ownState(() => new Set<Entity>());
const isStanding = (tree: Entity) => !cutTreesOf(tree.world).has(tree);
const growBack = (tree: Entity) => cutTreesOf(tree.world).delete(tree);

function treesNear(world: World, point: Vec, radius: number): Entity[] {
  return [...entitiesOf(world).values()].filter(
    (entity) => isTree(entity) && isStanding(entity) && entity.position.distanceTo(point) <= radius,
  );
}

function cutDown(tree: Entity): void {
  cutTreesOf(tree.world).add(tree);
  fire(tree.world, "tree_cut", { tree_x: tree.position.x, tree_y: tree.position.y });
}

export const treeModels: Models<Entity> = {
  IsStanding: isStanding,
  CutDown: cutDown,
  GrowBack: growBack,
  CutDownRegrowAfter: (tree, seconds: number) => {
    cutDown(tree);
    tree.world.gameClock.after(seconds, () => growBack(tree));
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
  ...same(["GetEntityIndexForTreeId", "GetTreeIdForEntityIndex"], (_, index: number) => index),
  ...same(["CreateTempTree", "CreateTempTreeWithModel"], (world, position: Vec, seconds: number) => {
    const tree = addMapEntity(world, { classname: "dota_temp_tree", position });
    world.gameClock.after(seconds, () => forgetEntity(tree));
    return tree;
  }),
};

export const gridModels: Models<World> = {
  IsTraversable: (_, point: Vec) => isInside(point),
  IsBlocked: (_, point: Vec) => !isInside(point),
  CanFindPath: (_, start: Vec, end: Vec) => isInside(start) && isInside(end),
  FindPathLength: (_, start: Vec, end: Vec) => start.distanceTo(end),
  ...same(["WorldToGridPosX", "WorldToGridPosY"], (_, coordinate: number) => Math.floor(coordinate / SQUARE)),
  ...same(["GridPosToWorldCenterX", "GridPosToWorldCenterY"], (_, square: number) => (square + 0.5) * SQUARE),
  GetAllTreesAroundPoint: (world, point: Vec, radius: number) => new MadeUp(treesNear(world, point, radius), NO_TREES),
  IsNearbyTree: (world, point: Vec, radius: number) => treesNear(world, point, radius).length > 0,
  DestroyTreesAroundPoint: (world, point: Vec, radius: number) => treesNear(world, point, radius).forEach(cutDown),
  RegrowAllTrees: (world) => entitiesOf(world).forEach(growBack),
};
