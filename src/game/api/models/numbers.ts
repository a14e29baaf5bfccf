// Random numbers and geometry.
import { Dice, pseudoRandomStep } from "../../engine/dice";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import type { Entity } from "../../entities/records";
import { Angles, FORWARD, Vec, angleDifference } from "../../lua/geometry";
import { type Models, same } from "./model";

const randomFloat = ({ dice }: { dice: Dice }, low: number, high: number) => dice.float(low, high);

export const streamModels: Models<{ dice: Dice }> = {
  RandomInt: ({ dice }, low: number, high: number) => dice.integer(low, high),
  RandomFloat: randomFloat,
  RandomFloatExp: ({ dice }, low: number, high: number, power: number) => low + (high - low) * dice.next() ** power,
  RollPercentage: ({ dice }, chance: number) => dice.roll(chance),
};

/** The misses in a row, by the id of the roll. */
const missesOf = ownState(() => new Map<number, number>());

function rollPseudoRandom(world: World, percent: number, id: number, unit?: Entity): boolean {
  const misses = missesOf(unit ?? world);
  const tries = (misses.get(id) ?? 0) + 1;
  const isHit = world.dice.next() < tries * pseudoRandomStep(percent / 100);
  misses.set(id, isHit ? 0 : tries);
  return isHit;
}

export const mathModels: Models<World> = {
  ...streamModels,
  ...same(["RandomFloatWrapper", "Script_RandomFloat"], randomFloat),
  RollPseudoRandomPercentage: rollPseudoRandom,
  RandomVector: ({ dice }, length: number) => new Angles(0, 360 * dice.next(), 0).rotate(FORWARD).times(length),
  CreateUniformRandomStream: (world, seed: number) => ({
    world,
    apiClass: "CScriptUniformRandomStream",
    handles: [],
    dice: new Dice(seed),
  }),
  AngleDiff: (_, a: number, b: number) => angleDifference(a, b),
  AnglesToVector: (_, angles: Angles) => angles.rotate(FORWARD),
  ...same(["VectorToAngles", "VectorAngles"], (_, vector: Vec) => Angles.facing(vector)),
  RotatePosition: (_, center: Vec, angles: Angles, point: Vec) => center.plus(angles.rotate(point.minus(center))),
  RotateOrientation: (_, a: Angles, b: Angles) => new Angles(a.x + b.x, a.y + b.y, a.z + b.z),
  RotationDelta: (_, a: Angles, b: Angles) =>
    new Angles(angleDifference(b.x, a.x), angleDifference(b.y, a.y), angleDifference(b.z, a.z)),
  CrossVectors: (_, a: Vec, b: Vec) => a.cross(b),
  DotProduct: (_, a: Vec, b: Vec) => a.dot(b),
  LerpVectors: (_, a: Vec, b: Vec, part: number) => a.lerp(b, part),
  SplineVectors: (_, a: Vec, b: Vec, part: number) => a.lerp(b, part * part * (3 - 2 * part)),
  CalcDistanceToLineSegment2D: (_, point: Vec, start: Vec, end: Vec) => point.distanceToSegment(start, end),
  CalcDistanceBetweenEntityOBB: (_, a?: Entity, b?: Entity) => (a && b ? a.position.distanceTo(b.position) : -1),
  CalcClosestPointOnEntityOBB: (_, entity?: Entity) => entity?.position ?? new Vec(),
  Script_RemapValClamped: (_, ...[value, a, b, c, d]: number[]) =>
    c + (d - c) * Math.max(0, Math.min(1, (value - a) / (b - a))),
  ExponentialDecay: (_, decayTo: number, decayTime: number, seconds: number) => decayTo ** (seconds / decayTime),
};
