import { deserialize, kv, register, serialize } from "dotakv";
import { engineRead } from "../support/engine-reader";
import { withGlobals } from "../support/globals.lua";
import { check, equal, fails, failureOf, test } from "../support/harness";

const copyOf = <T>(value: T) => deserialize<T>(engineRead(serialize(value), (key) => key.toUpperCase()));

test("sparse and mixed tables, and keys of every kind, survive", () => {
  const mixed = new LuaMap<AnyNotNil, string>();
  [1, "1", 2, 4, 0, -1, 0.5, 2 ** 53, Infinity, true, false, "true", ""].forEach((key, index) =>
    mixed.set(key, `#${index}`),
  );
  equal(copyOf(mixed), mixed);
  equal(copyOf({ [1]: "a", [3]: "c" }), { [1]: "a", [3]: "c" });
  mixed.set(print, "a function");
  fails(() => serialize({ mixed }), "unsupported-key", "mixed");
});

test("Vector and QAngle come back as the game's own", () => {
  const maker = (metatable: object) => (x: number, y: number, z: number) => setmetatable({ x, y, z }, metatable);
  const [Vector, QAngle] = [maker({}), maker({})];
  withGlobals({ Vector, QAngle }, () => {
    const copy = copyOf({ at: Vector(1, 0.1, -3), facing: QAngle(0, 90, 0) });
    equal(copy, { at: { x: 1, y: 0.1, z: -3 }, facing: { x: 0, y: 90, z: 0 } });
    check(getmetatable(copy.at) === getmetatable(Vector(0, 0, 0)), "not a Vector");
    check(getmetatable(copy.facing) === getmetatable(QAngle(0, 0, 0)), "not a QAngle");
  });
});

test("a metatable is a class once it is registered", () => {
  const Wallet = {};
  const wallet = setmetatable({ gold: 5 }, Wallet);
  fails(() => serialize(wallet), "unsupported-value");
  register("Wallet", Wallet);
  check(getmetatable(copyOf(wallet)) === Wallet, "the class was lost");
});

test("an entity handle is refused by name", () => {
  const hero = setmetatable({ __self: coroutine.create(() => 1) }, {});
  equal(
    failureOf(() => serialize({ hero })).message,
    'hero: cannot save an entity handle; convert it with registerCodec, or leave it out with unsupported = "skip"',
  );
});

test("bytes that are not UTF-8 stay as they are", () => {
  const legacy = "caf" + string.char(0xe9);
  equal(kv.parse(`k "${legacy}"`), { k: legacy });
});

test("a key that is both a number and a string cannot go into plain KV", () => {
  const table = new LuaMap<AnyNotNil, string>();
  for (const key of [1, "1"]) table.set(key, "");
  fails(() => kv.stringify({ table }), "duplicate-key", "table");
});

test("a failure can be handled like a string", () => {
  const failure = failureOf(() => kv.parse("k")) as unknown as { match(pattern: string): string };
  equal(failure.match("%d+:%d+"), "1:1");
});
