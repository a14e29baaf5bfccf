// With a schema, each entry of the input is in the result, or in an error, or left out as docs/schema.md says.
import { type Failure, type Schema, easyjevko, json, kv, register, schema as s, slot, stores } from "dotakv";
import { check, equal, fails, scaled, test } from "../support/harness";
import { type Random, seeded } from "../support/random";

register("Map", Map);

const Waves = s.object({ Waves: s.list(s.object({ Count: s.optional(s.integer(), 1) })) });
const Drops = s.object({ Drop: s.list(s.string()) });

test("a block of named entries is not one item of defaults", () => {
  fails(() => kv.parse("Waves {\neasy { Count 4 }\nhard { Count 9 } }", { schema: Waves }), "invalid", "2:1");
  fails(() => kv.parse("Waves { 1 { Count 4 } }\nWaves { 1 { Count 9 } }", { schema: Waves }), "invalid", "1:1");
  equal(kv.parse("Waves { count 4 Note x }", { schema: Waves }).Waves, [{ Count: 4 }]);
  equal(kv.parse("Waves { wave { Count 4 } Wave { Count 9 } }", { schema: Waves }).Waves, [{ Count: 4 }, { Count: 9 }]);
});

test("a key repeats in any case, in the order of the file", () => {
  equal(kv.parse("Drop axe drop bow Drop cap DROP axe", { schema: Drops }).Drop, ["axe", "bow", "cap", "axe"]);
  const Unit = s.object({ Hp: s.integer() }, { strict: true });
  equal([kv.parse("Hp 1 hp 2", { schema: Unit }), kv.parse("hp 2 Hp 1", { schema: Unit })], [{ Hp: 2 }, { Hp: 1 }]);
  fails(() => kv.parse("L 1\nl x\nL 3", { schema: s.object({ L: s.list(s.number()) }) }), "invalid", "2:3");
  const files: Record<string, string> = { a: "#include b\nR { drop axe Drop bow }", b: "R { DROP cap }" };
  const loaded = kv.load("a", { readFile: (path) => files[path], schema: s.object({ R: Drops }) });
  equal(loaded.R.Drop, ["axe", "bow", "cap"]);
});

test("where keys cannot repeat, two spellings of one are refused; JSON tells them apart", () => {
  fails(() => easyjevko.from_string("Drop [[axe]] drop [[bow]]", { schema: Drops }), "invalid");
  fails(() => kv.stringify({ Drop: ["axe"], drop: ["bow"] } as never, { schema: Drops }), "invalid", "Drop");
  equal(json.parse('{"id": 1, "ID": 2}', { schema: s.object({ id: s.number() }) }), { id: 1 });
  fails(() => json.parse('{"id": 1, "ID": 2}', { schema: s.object({ id: s.number() }, { strict: true }) }), "invalid");
});

test("writing keeps a Map's entries, and the keys that the schema does not name", () => {
  const schema = s.object({ Gold: s.map(s.levels(s.number())), At: s.optional(s.vector()) });
  const write = (data: object) => kv.stringify(data as never, { schema });
  equal(kv.parse(write({ Gold: new Map([["wolf", [8, 7]]]), Notes: { by: "Ann" } })), {
    Gold: { wolf: "8 7" },
    Notes: { by: "Ann" },
  });
  fails(() => write({ Gold: new Set(["wolf"]) }), "invalid", "Gold");
  fails(() => write({ Gold: new Map([[{}, [1]]]) }), "invalid", "Gold");
  fails(() => write({ Gold: {}, At: { x: 1, y: 2, z: 3, w: 4 } }), "invalid", "At");
  fails(() => write({ Gold: {}, Think: () => 1 }), "unsupported-value", "Think");
});

test("a slot checks the entries of a Map, which stays a Map", () => {
  const schema = s.map(s.object({ level: s.optional(s.integer(), 1) }));
  const heroes = slot({ name: "heroes", version: 1, store: stores.memory(), schema, defaults: {} });
  const answers: unknown[] = [];
  const note = (error: Failure | undefined, value: unknown) => {
    answers.push(error?.path ?? (value as Map<string, unknown>).get("axe"));
  };
  heroes.save("ann", new Map([["axe", { level: "high" }]]) as never, note);
  heroes.save("ann", new Map([["axe", {}]]) as never, note);
  equal(answers, ["axe.level", { level: 1 }]);
});

interface Shape {
  schema: Schema;
  kind: "string" | "list" | "map" | "object";
  /** Of the items, or of an object's two fields, `a` and `b`. */
  inner?: Shape;
}

function randomShape(random: Random, depth: number): Shape {
  const kind = depth === 0 ? "string" : random.pick(["string", "list", "list", "map", "object", "object"] as const);
  if (kind === "string") return { kind, schema: s.string() };
  const inner = randomShape(random, depth - 1);
  if (kind === "list") return { kind, inner, schema: s.list(inner.schema) };
  if (kind === "map") return { kind, inner, schema: s.map(inner.schema) };
  return { kind, inner, schema: s.object({ a: s.optional(inner.schema), b: s.optional(inner.schema) }) };
}

/** The keys of a block, in the ways that people write one. No way holds a key that the manual lets a schema leave out. */
function randomKeys(random: Random, { kind, inner }: Shape): string[] {
  if (kind === "list") {
    return random.pick([
      ["1", "2"],
      ["2", "1", "01"],
      ["1", "1"],
      ["item", "ITEM"],
      ["easy", "hard"],
      ["1", "more"],
      [],
    ]);
  }
  const repeats =
    inner?.kind === "list"
      ? [
          ["a", "a"],
          ["a", "b", "A", "a"],
        ]
      : [];
  return random.pick([["a"], ["B", "a"], kind === "map" ? ["c", "C"] : [], ...repeats]);
}

test("every value of a text is in the result, or the text is refused", () => {
  const random = seeded(19);
  let accepted = 0;
  const rounds = scaled(1500);
  for (let round = 0; round < rounds; round++) {
    const values: string[] = [];
    const textOf = (shape: Shape, isRepeated: boolean): string => {
      if (shape.inner === undefined) return values[values.push(`v${values.length}_`) - 1];
      if (shape.kind === "list" && isRepeated) return textOf(shape.inner, false);
      const keys = randomKeys(random, shape);
      const entries = keys.map(
        (key) => `${key} ${textOf(shape.inner as Shape, keys.length > 1 && random.below(4) === 0)}`,
      );
      return `{ ${entries.join(" ")} }`;
    };
    const shape = randomShape(random, 3);
    const text = `Root ${textOf(shape, false)}`;
    let result: string | undefined;
    try {
      result = json.stringify(kv.parse(text, { schema: s.object({ Root: shape.schema }) }));
    } catch (thrown) {
      check((thrown as Failure).code === "invalid" && (thrown as Failure).line === 1, text);
    }
    if (result !== undefined) {
      accepted++;
      for (const value of values) check(result.includes(value), `${value} of ${text} is not in ${result}`);
    }
  }
  check(accepted > rounds / 3, `only ${accepted} texts were accepted`);
});

test("every value of the data is in the text that is written", () => {
  const random = seeded(20);
  for (let round = 0; round < scaled(500); round++) {
    const values: string[] = [];
    const newValue = () => values[values.push(`v${values.length}_`) - 1];
    const dataOf = ({ kind, inner }: Shape): unknown => {
      if (inner === undefined) return newValue();
      if (kind === "list") return [dataOf(inner), dataOf(inner)];
      const table: Record<string, unknown> = { other: kind === "map" ? dataOf(inner) : { deeper: newValue() } };
      table[random.pick(["a", "A", "b"])] = dataOf(inner);
      return random.below(3) === 0 ? new Map(Object.entries(table)) : table;
    };
    const shape = randomShape(random, 3);
    const text = kv.stringify({ Root: dataOf(shape) }, { schema: s.object({ Root: shape.schema }) });
    for (const value of values) check(text.includes(value), `${value} is not in ${text}`);
  }
});
