import { deserialize, kv3, register, registerCodec, serialize } from "dotakv";
import { engineRead } from "../support/engine-reader";
import { check, equal, fails, test } from "../support/harness";

register("Map", Map);
register("Set", Set);

/** Never registered: only its codec can save it. */
class Timer {
  constructor(public data: unknown) {}
}
const isTimer = (value: unknown) => value instanceof Timer;
const seenByLoad: string[] = [];

function useTimers(load = (data: unknown): Timer | undefined => new Timer(data)): void {
  registerCodec<Timer, unknown>("Timer", { is: isTimer, save: (timer) => timer.data, load });
}

function copiesOf<T>(value: T): T[] {
  const text = serialize(value);
  return [deserialize<T>(text), deserialize<T>(engineRead(text, (key) => key.toUpperCase()))];
}

test("a converted value is loaded once, wherever it stands", () => {
  useTimers();
  const timer = new Timer(5);
  for (const copy of copiesOf({ a: timer, z: [timer], map: new Map([[timer, timer]]), set: new Set([timer]) })) {
    check(isTimer(copy.a) && copy.z[0] === copy.a && copy.map.get(copy.a) === copy.a && copy.set.has(copy.a), "split");
  }
  equal(deserialize<Timer>(serialize(timer)).data, 5);
  equal(deserialize<Timer>(serialize(new Timer(undefined))).data, undefined);
});

test("a codec gets its data whole, also the parts that stand elsewhere in the save", () => {
  useTimers((data) => {
    const { shared } = data as { shared?: { map: Map<string, Timer> } };
    if (shared !== undefined) seenByLoad.push(shared.map.get("inner")?.data as string);
    return new Timer(data);
  });
  const shared = { map: new Map([["inner", new Timer("ready")]]) };
  copiesOf({ a: shared, m: new Timer({ shared }), z: shared });
  copiesOf({ m: new Timer({ shared }), z: shared });
  equal(seenByLoad, ["ready", "ready", "ready", "ready"]);
});

test("a cycle through a codec closes", () => {
  useTimers();
  const data = { owners: new Map<Timer, number>(), self: undefined as unknown };
  const timer = new Timer(data);
  data.self = timer;
  data.owners.set(timer, 1);
  for (const copy of copiesOf(timer)) {
    check((copy.data as typeof data).self === copy && (copy.data as typeof data).owners.get(copy) === 1, "open");
  }
});

test("converted values that lead back to each other are refused, with the place", () => {
  useTimers();
  const [first, second] = [new Timer({}), new Timer({})];
  first.data = { next: second };
  second.data = { next: first };
  fails(() => serialize({ timers: [first, second] }), "cycle", "timers[1][1].next[1].next");
  second.data = new Map([[first, 1]]);
  fails(() => serialize(first), "cycle");
  first.data = first;
  fails(() => serialize(new Timer(first)), "codec-failed");
});

test("so is a ring that is too long to write in place, but not such a chain", () => {
  useTimers();
  const [last, shared] = [new Timer({}), new Timer(1)];
  let first = last;
  for (let count = 0; count < 60; count++) first = new Timer({ next: first, shared });
  check(isTimer(deserialize<Timer[]>(serialize([first, last]))[1]), "the end of the chain");
  last.data = { next: first };
  fails(() => serialize(first), "cycle");
});

test("so is a value in data that `save` made, or a partner given as data", () => {
  interface Twin {
    isTwin: true;
    twin?: Twin;
  }
  const is = (value: Twin) => value.isTwin;
  const [first, second]: Twin[] = [{ isTwin: true }, { isTwin: true }];
  first.twin = first;
  registerCodec<Twin, Twin[]>("Twin", {
    is,
    save: ({ twin }) => [twin as Twin],
    load: ([twin]) => ({ isTwin: true, twin }),
  });
  fails(() => serialize(first), "cycle");
  first.twin = second;
  second.twin = first;
  registerCodec<Twin, Twin>("Twin", { is, save: ({ twin }) => twin as Twin, load: (twin) => ({ isTwin: true, twin }) });
  fails(() => serialize(first), "cycle");
});

test("a codec that gives nothing on loading drops the entry", () => {
  useTimers(() => undefined);
  const copy = deserialize<{ map: Map<unknown, number> }>(serialize({ map: new Map([[new Timer(1), 1]]) }));
  equal(copy.map.size, 0);
});

test("a codec's faults are named, with their place", () => {
  useTimers(() => {
    throw "gone";
  });
  const text = serialize({ timer: new Timer(1) });
  fails(() => deserialize(text), "codec-failed");
  fails(() => deserialize(text.replace("Timer", "Other")), "unknown-codec");
  fails(() => serialize({ timer: new Timer(() => 1) }), "codec-failed", "timer");
  fails(() => registerCodec("Half", { is: isTimer } as never), "bad-argument");
});

test("only a save that needs format 2 says so", () => {
  useTimers();
  const versionOf = (value: unknown) => serialize(value, { pretty: false }).slice(22, 23);
  equal([versionOf({ a: 1 }), versionOf(new Timer(1))], ["1", "2"]);
});

test("skipping leaves out what cannot be saved, and says where", () => {
  const think = () => 1;
  const paths: string[] = [];
  const state = {
    think,
    list: [1, think, 3],
    map: new Map<string, unknown>([
      ["f", think],
      ["n", 1],
    ]),
  };
  const text = serialize(state, { unsupported: "skip", onSkip: (path, what) => paths.push(`${path}: ${what}`) });
  const copy = deserialize<typeof state>(text);
  equal(paths, ["list[2]: a function", "map.f: a function", "think: a function"]);
  equal([copy.think ?? "none", copy.list[1] ?? "none", copy.list[2], copy.map.size], ["none", "none", 3, 1]);
  fails(() => serialize(think, { unsupported: "skip" }), "unsupported-value");
  fails(() => serialize(1, { unsupported: "drop" as never }), "bad-argument");
});

test("keys that mean something to a class system are plain data", () => {
  const data = { constructor: 1, prototype: { constructor: { name: "Map" } }, __index: { a: 1 }, __self: 1 };
  equal(kv3.parse(kv3.stringify(data)), data);
  for (const copy of copiesOf(data)) equal(copy, data);
});

test("KV3's own values are saved as what they are", () => {
  const value = { model: kv3.flagged("resource", "a.vmdl") };
  equal(kv3.stringify(deserialize(serialize(value))), kv3.stringify(value));
});

test("what a hand typed is refused rather than changed", () => {
  const wrap = (entry: string) => `"dotakv" { "version" "1" "value" { ${entry} } "@end" "here" }`;
  for (const entry of ['"id" "76561198000000001"', '"76561198000000001" "a"', '"a" "say \\"hi\\""', '"a" "1e999"']) {
    fails(() => deserialize(wrap(entry)), "damaged");
  }
  fails(() => deserialize(engineRead(wrap('"id" "76561198000000001"'), (key) => key)), "damaged");
  equal(deserialize(wrap('"a" "9007199254740992" "b" "=9223372036854776000"')), { a: 2 ** 53, b: 2 ** 63 });
});
