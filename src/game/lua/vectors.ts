// Vector and QAngle as userdata.
import type { Userdata } from "./fengari";
import { Angles, FORWARD, LEFT, UP, Vec } from "./geometry";
import { Tag, type Thread } from "./internals";
import { formatNumber } from "./numbers";
import type { StandIn } from "./stand-ins";
import type { LuaTable } from "./table";
import { Refusal, field, keepingMark, toNumber, typeName } from "./values";
import { type Vm, native } from "./vm";

type Code = (...values: never[]) => unknown;

function operand(value: unknown): Vec {
  if (value instanceof Vec) return value;
  if (typeof value !== "number" && (typeof value !== "string" || Number.isNaN(Number(value)))) {
    throw new Refusal(`attempt to perform arithmetic on a vector and ${typeName(value)}`);
  }
  return new Vec(Number(value), Number(value), Number(value));
}

const eachAxis = (combine: (a: number, b: number) => number) => (left: unknown, right: unknown) => {
  const [a, b] = [operand(left), operand(right)];
  return new (a instanceof Angles ? Angles : Vec)(combine(a.x, b.x), combine(a.y, b.y), combine(a.z, b.z));
};

const fixed = (value: number) => formatNumber(value, "", 0, 6, "f");
const describe = (name: string) => (own: Vec) => `${name} [${fixed(own.x)} ${fixed(own.y)} ${fixed(own.z)}]`;

/** A vector answers to [1], [2] and [3] too. */
const AXES = new Map<unknown, "x" | "y" | "z">([
  ["x", "x"],
  ["y", "y"],
  ["z", "z"],
  [1, "x"],
  [2, "y"],
  [3, "z"],
]);

function memberOf(vm: Vm, own: Vec, key: unknown): unknown {
  const axis = AXES.get(key);
  return axis === undefined ? field(vm.metatableOf(own), String(key)) : own[axis];
}

const SHARED: Record<string, Code> = {
  __add: eachAxis((a, b) => a + b),
  __eq: (a: Vec, b: Vec) => a.x === b.x && a.y === b.y && a.z === b.z,
  __newindex: (own: Vec, key: unknown, value: unknown) => {
    const axis = AXES.get(key);
    if (axis !== undefined) own[axis] = toNumber(value);
  },
};

const VECTOR: Record<string, Code> = {
  __sub: eachAxis((a, b) => a - b),
  __mul: eachAxis((a, b) => a * b),
  __div: eachAxis((a, b) => a / b),
  __unm: (own: Vec) => own.times(-1),
  __len: (own: Vec) => own.length(),
  __tostring: describe("Vector"),
  Cross: (own: Vec, other: unknown) => own.cross(operand(other)),
  Dot: (own: Vec, other: unknown) => own.dot(operand(other)),
  Length: (own: unknown) => operand(own).length(),
  Length2D: (own: unknown) => operand(own).flat().length(),
  Lerp: (own: Vec, other: unknown, part: number) => own.lerp(operand(other), part),
  Normalized: (own: unknown) => operand(own).normalized(),
};

const ANGLES: Record<string, Code> = {
  __tostring: describe("QAngle"),
  Forward: (own: Angles) => own.rotate(FORWARD),
  Left: (own: Angles) => own.rotate(LEFT),
  Up: (own: Angles) => own.rotate(UP),
};

/** Of the first made-up vector among the arguments, such as a placeholder's position. */
function markOfVectors(thread: Thread): StandIn | undefined {
  let mark: StandIn | undefined;
  for (let at = thread.ci.funcOff + 1; at < thread.top; at++) {
    const { type, value } = thread.stack[at];
    if (type === Tag.Userdata) mark ??= (value as Userdata).standIn;
  }
  return mark;
}

const nativesOf = (members: Record<string, Code>) => ({
  ...Object.fromEntries(
    Object.entries({ ...SHARED, ...members }).map(([name, code]) => [
      name,
      keepingMark(
        markOfVectors,
        native((_, ...values) => code(...values)),
      ),
    ]),
  ),
  __index: native(memberOf),
});

const NATIVES = { Vector: nativesOf(VECTOR), QAngle: nativesOf(ANGLES) };

export function installVectors(vm: Vm): void {
  // Each is a table that can be called, so that scripts can add methods to it.
  const define = (name: keyof typeof NATIVES, Kind: typeof Vec): LuaTable => {
    const members = vm.table(NATIVES[name]);
    const make = native(
      (_, __: unknown, x: unknown, y: unknown, z: unknown) => new Kind(toNumber(x), toNumber(y), toNumber(z)),
    );
    members.metatable = vm.table({ __call: make });
    vm.set(vm.globals, name, members);
    return members;
  };
  const [vector, angles] = [define("Vector", Vec), define("QAngle", Angles)];
  vm.metatableOf = (value) => (value instanceof Angles ? angles : vector);
  vm.set(vm.globals, "vec3_origin", new Vec());
  vm.set(vm.globals, "vec3_invalid", new Vec(3.402823e38, 3.402823e38, 3.402823e38));
}
