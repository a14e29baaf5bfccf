// Vector and QAngle. The game's hold 32-bit floats; these hold doubles.

export class Vec {
  constructor(
    public x = 0,
    public y = 0,
    public z = 0,
  ) {}

  static from({ x, y, z }: { x: number; y: number; z: number }): Vec {
    return new Vec(x, y, z);
  }

  plus({ x, y, z }: Vec): Vec {
    return new Vec(this.x + x, this.y + y, this.z + z);
  }

  minus({ x, y, z }: Vec): Vec {
    return new Vec(this.x - x, this.y - y, this.z - z);
  }

  times(factor: number): Vec {
    return new Vec(this.x * factor, this.y * factor, this.z * factor);
  }

  dot({ x, y, z }: Vec): number {
    return this.x * x + this.y * y + this.z * z;
  }

  cross({ x, y, z }: Vec): Vec {
    return new Vec(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  length(): number {
    return Math.sqrt(this.dot(this));
  }

  normalized(): Vec {
    const length = this.length();
    return length === 0 ? new Vec() : new Vec(this.x / length, this.y / length, this.z / length);
  }

  flat(): Vec {
    return new Vec(this.x, this.y, 0);
  }

  lerp(other: Vec, part: number): Vec {
    return this.plus(other.minus(this).times(part));
  }

  /** On the ground, as the game measures ranges. */
  distanceTo({ x, y }: Vec): number {
    return Math.sqrt((this.x - x) ** 2 + (this.y - y) ** 2);
  }

  /** How far along the way from `start` to `end` its nearest point is, from 0 to 1. */
  partAlong(start: Vec, end: Vec): number {
    const way = end.minus(start).flat();
    return Math.max(0, Math.min(1, this.minus(start).dot(way) / way.dot(way) || 0));
  }

  distanceToSegment(start: Vec, end: Vec): number {
    return this.distanceTo(start.lerp(end, this.partAlong(start, end)));
  }
}

const DEGREES = 180 / Math.PI;

function turn(a: number, b: number, degrees: number): [number, number] {
  const [cos, sin] = [Math.cos(degrees / DEGREES), Math.sin(degrees / DEGREES)];
  return [a * cos - b * sin, a * sin + b * cos];
}

/** Pitch, yaw and roll in degrees. */
export class Angles extends Vec {
  static facing({ x, y, z }: Vec): Angles {
    const around = (radians: number) => (radians * DEGREES + 360) % 360;
    return new Angles(around(Math.atan2(-z, Math.hypot(x, y))), around(Math.atan2(y, x)), 0);
  }

  /** Turns a vector that is (forward, left, up) in the entity's own frame. */
  rotate({ x: forward, y: left, z: up }: Vec): Vec {
    const [rolledLeft, rolledUp] = turn(left, up, this.z);
    const [z, pitchedForward] = turn(rolledUp, forward, this.x);
    return new Vec(...turn(pitchedForward, rolledLeft, this.y), z);
  }
}

export const FORWARD = new Vec(1, 0, 0);
export const LEFT = new Vec(0, 1, 0);
export const UP = new Vec(0, 0, 1);

export function angleDifference(a: number, b: number): number {
  const difference = (a - b) % 360;
  return difference > 180 ? difference - 360 : difference < -180 ? difference + 360 : difference;
}
