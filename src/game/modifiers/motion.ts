// Motion controllers: one modifier at a time moves a unit along each axis.
import { invoke } from "../engine/callbacks";
import { TICK } from "../engine/clock";
import type { Modifier, Unit } from "../entities/records";
import { toNumber } from "../lua/values";
import { hasState } from "../stats/states";

export type Axis = "Horizontal" | "Vertical";

const AXES: Axis[] = ["Horizontal", "Vertical"];

const priorityOf = (modifier: Modifier) => toNumber(modifier.priority ?? invoke(modifier, "GetMotionPriority"));

function interrupt(unit: Unit, axis: Axis): void {
  const controller = unit.motion[axis];
  unit.motion[axis] = undefined;
  if (controller?.isEnded === false) invoke(controller, `On${axis}MotionInterrupted`);
}

export function interruptMotion(unit: Unit): void {
  for (const axis of AXES) interrupt(unit, axis);
}

export function takeControl(modifier: Modifier, axis: Axis): boolean {
  const { parent } = modifier;
  const current = parent.motion[axis];
  if (current === modifier) return true;
  if (modifier.isEnded || hasState(parent, "CANNOT_BE_MOTION_CONTROLLED")) return false;
  if (current !== undefined && priorityOf(current) > priorityOf(modifier)) return false;
  interrupt(parent, axis);
  parent.motion[axis] = modifier;
  return true;
}

export function moveByControllers(unit: Unit): void {
  for (const axis of AXES) {
    const controller = unit.motion[axis];
    if (controller !== undefined) invoke(controller, `Update${axis}Motion`, unit, TICK);
  }
}
