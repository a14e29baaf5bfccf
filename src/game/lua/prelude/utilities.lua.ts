// The small functions that Valve's own scripts define.
import { type Fn, type Table, globals } from "./native.lua";

type Point = Record<"x" | "y" | "z", number>;

const call = (name: string, ...parts: unknown[]) => (globals[name] as Fn)(...parts);
const clamp = (value: number, least: number, most: number) => (value > most ? most : value < least ? least : value);
const lerp = (part: number, from: number, to: number) => from + part * (to - from);
const partOf = (value: number, from: number, to: number) =>
  from === to ? (value >= to ? 1 : 0) : (value - from) / (to - from);
const distanceSquared = (a: Point, b: Point) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2;

function describe(value: Table, indent: string, seen: LuaSet<object>, lines: string[]): string[] {
  const keys: (string | number)[] = [];
  for (const [key] of pairs(value)) keys.push(key);
  table.sort(keys, (a, b) =>
    typeof a === "number" && typeof b === "number" ? a < b : type(a) + tostring(a) < type(b) + tostring(b),
  );
  seen.add(value);
  lines.push(indent + "{");
  for (const key of keys) {
    const item = value[key];
    lines.push(
      `${indent}   ${tostring(key)} = ${typeof item === "string" ? `"${item}"` : tostring(item)} (${type(item)})`,
    );
    if (type(item) === "table" && !seen.has(item as object)) describe(item as Table, indent + "   ", seen, lines);
  }
  lines.push(indent + "}");
  return lines;
}

const linesOf = (value: unknown) =>
  type(value) === "table" ? describe(value as Table, "", new LuaSet(), []) : [tostring(value)];

function deepPrint(value: unknown): void {
  for (const line of linesOf(value)) print(line);
}

function dynamicWrap(owner: Table | undefined, name: string): Fn {
  if (owner === undefined) error(`Dynamic_Wrap got nil as the owner of ${name}`, 2);
  // Where the function is missing, the game's listener is nil and never runs.
  return (...parts) => (owner[name] as Fn | undefined)?.(...parts);
}

export function installUtilities(): void {
  Object.assign(globals, {
    Deg2Rad: (degrees: number) => degrees * (math.pi / 180),
    Rad2Deg: (radians: number) => radians * (180 / math.pi),
    Clamp: clamp,
    Lerp: lerp,
    min: (a: number, b: number) => (a < b ? a : b),
    max: (a: number, b: number) => (a > b ? a : b),
    abs: (value: number) => (value > 0 ? value : -value),
    RemapVal: (value: number, a: number, b: number, c: number, d: number) => lerp(partOf(value, a, b), c, d),
    RemapValClamped: (value: number, a: number, b: number, c: number, d: number) =>
      lerp(clamp(partOf(value, a, b), 0, 1), c, d),
    VectorDistanceSq: distanceSquared,
    VectorDistance: (a: Point, b: Point) => math.sqrt(distanceSquared(a, b)),
    VectorIsZero: ({ x, y, z }: Point) => x === 0 && y === 0 && z === 0,
    VectorLerp: (part: number, a: Point, b: Point) =>
      call("Vector", lerp(part, a.x, b.x), lerp(part, a.y, b.y), lerp(part, a.z, b.z)),
    Merge: (winning: Table, losing: Table) =>
      Object.assign(setmetatable(Object.assign({}, losing), getmetatable(losing)), winning),
    UniqueString: (seed: unknown) => call("DoUniqueString", tostring(seed ?? "")),
    ScriptAssert: (holds: unknown, message?: string) => call("DoScriptAssert", !!holds, message ?? ""),
    IncludeScript: (name: string, scope?: Table) => call("DoIncludeScript", name, scope ?? getfenv(2)),
    EntFire: (
      scope: Table | undefined,
      target: unknown,
      action: unknown,
      value?: unknown,
      delay?: number,
      activator?: unknown,
    ) =>
      call(
        "DoEntFire",
        tostring(target),
        tostring(action),
        tostring(value ?? ""),
        delay ?? 0,
        activator,
        scope?.thisEntity,
      ),
    EntFireByHandle: (
      caller: unknown,
      target: unknown,
      action: string,
      value?: string,
      delay?: number,
      activator?: unknown,
    ) => call("DoEntFireByInstanceHandle", target, action, value ?? "", delay ?? 0, activator ?? caller, caller),
    DeepPrint: deepPrint,
    DeepPrintTable: deepPrint,
    DeepString: (value: unknown) => table.concat(linesOf(value), "\n"),
    Dynamic_Wrap: dynamicWrap,
  });
}
