import { deserialize, json, kv, kv3, register, registerCodec, serialize } from "dotakv";
import { engineRead } from "../support/engine-reader";
import { check, equal, fails, test } from "../support/harness";

type Table = Record<string, unknown>;
const copyOf = <T>(value: T) => deserialize<T>(engineRead(serialize(value), (key) => key.toUpperCase()));
const metatableOf = (value: object) => getmetatable(value) as Table;

test("an instance that only delegates to its class comes back so", () => {
  const Wolf = { health: 100 };
  register("Wolf", Wolf);
  const copy = copyOf(setmetatable({ name: "Fang" }, { __index: Wolf }));
  equal([copy.name, copy.health, rawget(copy, "health")], ["Fang", 100, undefined]);
  check(metatableOf(copy) !== Wolf && metatableOf(copy).__index === Wolf, "another metatable");
  fails(() => serialize(setmetatable({}, { __index: Wolf, __tostring: () => "lost" })), "unsupported-value");
});

test("a class with a constructor registers, and one that sets __index in new has methods before new has run", () => {
  const methods = () => ({ constructor: () => 1, Greet: () => "hello" }) as Table;
  const Old = methods();
  Old.__index = Old;
  register("Lazy", Old);
  const text = serialize(setmetatable({}, Old));
  register("Lazy", methods());
  check(deserialize<Table>(text).Greet !== undefined, "no methods");
});

test("a subclass that is not registered is not taken for its base", () => {
  const Base: Table = {};
  Base.__index = Base;
  register("Base", Base);
  const Child = setmetatable({} as Table, { __index: Base });
  Child.__index = Child;
  fails(() => serialize(setmetatable({}, Child)), "unsupported-value");
});

test("tables as keys survive, shared with the values, in an order that repeats", () => {
  const make = (names: string[]) => {
    const units = names.map((name) => ({ name }));
    const damage = new LuaMap<AnyNotNil, number>();
    for (const unit of units) damage.set(unit, unit.name.length);
    damage.set("total", 9);
    return { damage, top: units[names.indexOf("lina")] };
  };
  const state = make(["axe", "lina", "io"]);
  const copy = copyOf(state);
  equal([copy.damage.get(copy.top), copy.damage.get("total")], [4, 9]);
  equal(serialize(state), serialize(make(["io", "axe", "lina"])));
});

test("a handle is saved by its codec, as a value and as a key, or skipped", () => {
  const handleOf = (id: number) => setmetatable({ __self: coroutine.create(() => 1), id }, {});
  const hero = handleOf(7);
  const damageBy = new LuaMap<AnyNotNil, number>();
  damageBy.set(hero, 50);
  const skipped: string[] = [];
  const text = serialize({ hero, damageBy }, { unsupported: "skip", onSkip: (path) => skipped.push(path) });
  equal([deserialize(text), skipped], [{ damageBy: {} }, ["damageBy[an entity handle]", "hero"]]);
  registerCodec("Handle", {
    is: (value: Table) => value.__self,
    save: (value: { id: number }) => value.id,
    load: handleOf,
  });
  const copy = copyOf({ hero, damageBy });
  check(copy.hero !== hero && copy.hero.id === 7 && copy.damageBy.get(copy.hero) === 50, "the handle was lost");
});

test("what the first copy of dotakv made still saves after script_reload", () => {
  class Quest {
    kills = 3;
  }
  register("Quest", Quest);
  register("Map", Map);
  const state = [new Quest(), new Map([["a", 1]]), json.null, json.array(), kv3.flagged("resource", "a")];
  const [load] = loadfile("lua-out/dotakv.lua");
  const second = (load as () => unknown)() as { serialize: typeof serialize; json: typeof json; kv3: typeof kv3 };
  equal(second.serialize(state), serialize(state));
  equal(second.json.stringify([state[2], state[3]]), "[null,[]]");
  equal(second.kv3.stringify(state[4]), kv3.stringify(state[4]));
  equal(kv.parse("a b"), { a: "b" });
});
