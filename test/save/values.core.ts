import { character, strayByte } from "#runtime";
import { deserialize, deserializeInSlices, kv, register, serialize, serializeInSlices } from "dotakv";
import { engineRead } from "../support/engine-reader";
import { check, equal, fails, failureOf, scaled, test } from "../support/harness";
import { type Random, randomNumber, randomTable, randomText, seeded } from "../support/random";

const NEGATIVE_ZERO = -1 / Infinity;
const upper = (key: string) => key.toUpperCase();
const lower = (key: string) => key.toLowerCase();

/** The value as it comes back by each road. */
function copiesOf<T>(value: T): T[] {
  const text = serialize(value);
  const compact = serialize(value, { pretty: false });
  return [text, compact, kv.parse(text), engineRead(text, upper), engineRead(compact, lower)].map((input) =>
    deserialize<T>(input),
  );
}

function survives(value: unknown): void {
  for (const copy of copiesOf(value)) equal(copy, value);
}

const wrap = (entries: string) => `"dotakv" {\n"version" "1"\n"value" {\n${entries}\n}\n"@end" "here" }`;

class Hero {
  friend?: Hero;
  constructor(public name: string) {}
  greet(): string {
    return `I am ${this.name}`;
  }
}
register("Hero", Hero);
register("Map", Map);
register("Set", Set);

test("a save reads like the data", () => {
  const lines = [
    '"dotakv"',
    "{",
    '\t"version"\t\t"1"',
    '\t"value"',
    "\t{",
    '\t\t"level"\t\t"25"',
    '\t\t"name"\t\t"Axe"',
    "\t}",
  ];
  equal(serialize({ name: "Axe", level: 25 }), lines.join("\n") + '\n\t"@end"\t\t"here"\n}');
});

test("a save can be edited by hand", () => {
  const edited = wrap('level 26 // raised\r\n"rate" "0.5" "max^mana" "5 points"');
  equal(deserialize("\ufeff" + edited + "\n"), { level: 26, rate: 0.5, maxMana: "5 points" });
  for (const slip of [
    '"maxMana" "1"',
    '"a" "=yes"',
    '"a" "~zz"',
    '"a" "@9"',
    '"a" "1" "a" "2"',
    '"@what" "1"',
    '"" "1"',
  ]) {
    fails(() => deserialize(wrap(slip)), "damaged", 4);
  }
  fails(() => deserialize(wrap('"a"\n"b" "2"')), "missing-value", 4);
});

test("scalars survive, at the top too", () => {
  const texts = ["", "007", "1e5", " 1", "nan", "Infinity", "true", "=1", "'", "@1", "0x0110000100000001", '"\\\r\n~'];
  const numbers = [
    0,
    NEGATIVE_ZERO,
    0.1,
    2 ** 53,
    2 ** 24 + 1,
    -(2 ** 31),
    Infinity,
    -Infinity,
    NaN,
    5e-324,
    1.7976931348623157e308,
  ];
  for (const value of [...texts, ...numbers, true, false]) {
    survives(value);
    survives({ value });
  }
  survives(undefined);
});

test("numbers have their shortest spelling", () => {
  const spellings = [
    "0.1",
    "0.30000000000000004",
    "1e+21",
    "100000000000000000000",
    "1e-7",
    "0.000001",
    "5e-324",
    "5.684341886080802e-14",
    "1125899906842624.2",
    "9007199254740992",
    "1e+23",
  ];
  for (const spelling of spellings) check(serialize(Number(spelling)).includes(`"=${spelling}"`), spelling);
});

test("every byte survives, in values and in keys", () => {
  let all = "";
  for (let code = 0; code < 256; code++) all += code < 128 ? character(code) : strayByte(code);
  survives({ [all]: all, [strayByte(0xe9)]: strayByte(0xff) });
});

test("long strings and long keys survive", () => {
  for (const text of ["a".repeat(1000), "a".repeat(1001), "7".repeat(5000), '😀"'.repeat(scaled(100000))]) {
    survives({ text, [text]: { inner: 1 }, [text + "B"]: 2 });
  }
});

test("keys that differ only in case stay apart", () => {
  survives({ hp: 1, HP: 2, Hp: 3, "h^p": 4, "": 5, "1": 6, é: 7, É: 8, "@id": 9, VERSION: { "@end": "here" } });
});

test("shared tables and cycles keep their identity", () => {
  const shared = { list: [1] };
  const data: Record<string, unknown> = { z: shared, a: shared, b: [shared.list] };
  data.self = data;
  for (const copy of copiesOf(data)) {
    check(copy.a === copy.z && copy.self === copy, "identity was lost");
    check((copy.b as unknown[])[0] === (copy.a as typeof shared).list, "the list was copied");
  }
});

test("any depth survives", () => {
  interface Link {
    next?: Link;
    first?: Link;
  }
  const first: Link = {};
  let last = first;
  const depth = scaled(20000);
  for (let count = 0; count < depth; count++) last = last.next = {};
  last.first = first;
  for (const copy of copiesOf(first)) {
    let link = copy;
    for (let count = 0; count < depth; count++) link = link.next ?? {};
    check(link.first === copy, "the chain is broken");
  }
});

test("registered classes, Map and Set survive", () => {
  const axe = new Hero("Axe");
  axe.friend = axe;
  const scores = new Map<unknown, unknown>([
    ["z", 1],
    [axe, 2],
    [1, axe],
  ]);
  scores.set("self", scores);
  for (const copy of copiesOf({ axe, scores, seen: new Set<unknown>([3, axe, "3"]) })) {
    equal(copy.axe.greet(), "I am Axe");
    check(copy.axe.friend === copy.axe && copy.scores.get("self") === copy.scores, "identity was lost");
    equal([...copy.scores.keys()], ["z", copy.axe, 1, "self"]);
    equal([copy.scores.get(copy.axe), copy.seen.has(copy.axe), copy.seen.size], [2, true, 3]);
  }
  fails(() => deserialize(wrap('"@type" "Stranger"')), "unknown-class", 3);
  fails(() => register("Map", Hero), "bad-argument");
});

test("a Vector is kept where there is no game to make one", () => {
  const text = wrap('"@type" "Vector" x 1 y 2 z "=0.5"');
  equal(deserialize(text), { x: 1, y: 2, z: 0.5 });
  check(serialize(deserialize(text)).includes('"@type"\t\t"Vector"'), "the type was lost");
});

test("what cannot be saved is refused with its path", () => {
  class Stranger {
    name = "";
  }
  const failure = failureOf(() => serialize({ players: [{}, {}, { hero: () => 1 }] }));
  equal([failure.message, failure.code], ["players[3].hero: cannot save a function", "unsupported-value"]);
  fails(() => serialize({ "odd key": new Stranger() }), "unsupported-value", '["odd key"]');
});

function randomScalar(random: Random): unknown {
  const kind = random.below(5);
  if (kind < 2) return randomText(random);
  return kind < 4 ? randomNumber(random) : random.below(2) === 0;
}

test("random data survives the engine's reader", () => {
  const random = seeded(2);
  for (let round = 0; round < scaled(2000); round++) survives(randomTable(random, randomScalar, true));
});

test("a save cut at any byte is refused", () => {
  const data = { "@end": "here", list: [1, { a: "}" }], name: "Axe" };
  const text = serialize(data);
  const wholeFrom = text.length - '"\n}'.length;
  for (let length = 0; length < text.length; length++) {
    const cut = text.slice(0, length);
    fails(() => deserialize(cut), "incomplete");
    // The engine gives the same table with or without the last three bytes.
    if (length < wholeFrom) fails(() => deserialize(engineRead(cut, upper)), "incomplete");
    else equal(deserialize(engineRead(cut, upper)), data);
  }
});

test("a newer format and ordinary KV are refused", () => {
  const newer = '"dotakv" { "version" "3" "novelty" { "@what" "?" } "@end" "here" }';
  fails(() => deserialize(newer), "newer-format");
  fails(() => deserialize(engineRead(newer, upper)), "newer-format");
  fails(() => deserialize('"DOTAAbilities" { }'), "not-a-save", "1:1");
  fails(() => deserialize({ fire: { cost: 1 } }), "not-a-save");
  fails(() => deserialize(serialize(1) + serialize(2)), "damaged");
});

test("slices give the same result", () => {
  const random = seeded(3);
  const data: object[] = [];
  for (let count = 0; count < 30; count++) data.push(randomTable(random, randomScalar, true));
  data.push(data[0]);
  const writing = serializeInSlices(data);
  fails(() => writing.result(), "unfinished");
  let steps = 0;
  while (!writing.step(3)) steps++;
  equal(writing.result(), serialize(data));
  const reading = deserializeInSlices(writing.result());
  while (!reading.step(3)) steps++;
  equal(reading.result(), data);
  check(steps > 50, "the work was not sliced");
});

test("a job that failed gives no result", () => {
  const job = serializeInSlices({ a: () => 1, b: 2 });
  fails(() => job.step(), "unsupported-value", "a");
  fails(() => job.step(), "unfinished");
});
