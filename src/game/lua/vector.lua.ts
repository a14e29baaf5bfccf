// Vector and QAngle. The game's are userdata of 32-bit floats; these are tables of doubles.
import { type Native, globals } from "./native.lua";

interface Triple {
  x: number;
  y: number;
  z: number;
}

type Members = Record<string, unknown>;

function define(name: string, members: Members): (x?: number, y?: number, z?: number) => Triple {
  const make = (x = 0, y = 0, z = 0) => setmetatable({ x, y, z }, members as LuaMetatable<Triple>);
  members.__index = members;
  members.__eq = (a: Triple, b: Triple) => a.x === b.x && a.y === b.y && a.z === b.z;
  members.__add = (a: Triple, b: Triple) => make(a.x + b.x, a.y + b.y, a.z + b.z);
  members.__tostring = ({ x, y, z }: Triple) => string.format("%s [%f %f %f]", name, x, y, z);
  globals[name] = make;
  return make;
}

export function installVectors(native: Native): void {
  const vectors: Members = {};
  const angles: Members = {};
  const vector = define("Vector", vectors);
  define("QAngle", angles);
  const spread = (value: Triple | number) => (typeof value === "number" ? { x: value, y: value, z: value } : value);
  const eachAxis = (combine: (a: number, b: number) => number) => (left: Triple | number, right: Triple | number) => {
    const a = spread(left);
    const b = spread(right);
    return vector(combine(a.x, b.x), combine(a.y, b.y), combine(a.z, b.z));
  };
  const dot = (own: Triple, other: Triple) => own.x * other.x + own.y * other.y + own.z * other.z;
  const length = (own: Triple) => math.sqrt(dot(own, own));
  const divide = eachAxis((a, b) => a / b);
  Object.assign(vectors, {
    __sub: eachAxis((a, b) => a - b),
    __mul: eachAxis((a, b) => a * b),
    __div: divide,
    __unm: (own: Triple) => vector(-own.x, -own.y, -own.z),
    __len: native.shield(length),
  });
  vectors.Dot = dot;
  vectors.Length = length;
  vectors.Length2D = (own: Triple) => math.sqrt(own.x * own.x + own.y * own.y);
  vectors.Normalized = (own: Triple) => (length(own) === 0 ? vector() : divide(own, length(own)));
  vectors.Lerp = (own: Triple, other: Triple, part: number) => eachAxis((a, b) => a + (b - a) * part)(own, other);
  vectors.Cross = (own: Triple, { x, y, z }: Triple) =>
    vector(own.y * z - own.z * y, own.z * x - own.x * z, own.x * y - own.y * x);

  // Pitch, yaw and roll in degrees turn the axis that is (forward, left, up) in the entity's own frame.
  const axis = (forward: number, left: number, up: number) => (own: Triple) => {
    const turn = (a: number, b: number, degrees: number) => {
      const angle = math.rad(degrees);
      return $multi(a * math.cos(angle) - b * math.sin(angle), a * math.sin(angle) + b * math.cos(angle));
    };
    const [rolledLeft, rolledUp] = turn(left, up, own.z);
    const [z, pitchedForward] = turn(rolledUp, forward, own.x);
    const [x, y] = turn(pitchedForward, rolledLeft, own.y);
    return vector(x, y, z);
  };
  angles.Forward = axis(1, 0, 0);
  angles.Left = axis(0, 1, 0);
  angles.Up = axis(0, 0, 1);
  globals.vec3_origin = vector();
}
