// Readers and writers remember keys, values and layout for speed. None of that may show in a result.
import { deserialize, json, kv, serialize } from "dotakv";
import { asText } from "#runtime";
import { equal, fails, scaled, test } from "../support/harness";
import { randomNumber, randomTable, seeded } from "../support/random";

test("tables with ever new keys, past all that writers remember, come back", () => {
  for (let round = 0; round < 3; round++) {
    const rows: Record<string, string>[] = [];
    for (let row = 0; row < scaled(6000); row++)
      rows.push({ same: `v${row}`, [`Key${row}`]: "x", [`k${row % 7}`]: `w${row}` });
    equal(deserialize(serialize(rows)), rows);
    equal(json.parse(json.stringify(rows)), rows);
    equal(kv.parse(kv.stringify({ last: rows[rows.length - 1] })), { last: rows[rows.length - 1] });
  }
});

test("one call's options do not reach the next", () => {
  const data = { "a\\b": "c" };
  equal(kv.stringify(data, { escapes: true, pretty: false }), '"a\\\\b" "c"');
  equal(kv.stringify(data, { escapes: false, pretty: false }), '"a\\b" "c"');
  equal([json.stringify({ a: 1 }), json.stringify({ a: 1 }, { indent: 1 })], ['{"a":1}', '{\n "a": 1\n}']);
});

test("a slip in a row that looks like those before it is still found", () => {
  const text = serialize([
    { a: 1, b: "x" },
    { a: 1, b: "x" },
    { a: 1, b: "y" },
  ]);
  const last = '"b"\t\t"y"';
  fails(() => deserialize(text.replace(last, '"a"\t\t"1"')), "damaged", 19);
  fails(() => deserialize(text.replace(last, '"b"\t\t"=y"')), "damaged", 19);
  fails(() => deserialize(text.replace(last, '"b"\t\t"@4"')), "damaged", 19);
  equal(deserialize<object[]>(text.replace(last, `// ${last}`))[2], { a: 1 });
});

test("with lines lost, doubled or moved, a save reads as it does in another layout", () => {
  const random = seeded(16);
  const outcome = (text: string) => {
    try {
      return serialize(deserialize(text));
    } catch (thrown) {
      return asText(thrown);
    }
  };
  for (let round = 0; round < scaled(400); round++) {
    const shared = { a: [] };
    const row = () => ({ shared, list: [1, false, { Key: "x" }], any: randomTable(random, randomNumber, true) });
    const lines = serialize([row(), row(), row()]).split("\n");
    const from = 3 + random.below(lines.length - 5);
    const moved = lines.slice(from, from + random.below(5));
    if (random.below(2) === 0) lines.splice(from, moved.length);
    if (random.below(2) === 0) lines.splice(3 + random.below(lines.length - 4), 0, ...moved);
    const expected = outcome(lines.join(" \n"));
    equal(outcome(lines.join("\n")), expected);
    equal(outcome(lines.join("\r\n")), expected);
  }
});

test("32-bit floats that lie halfway between two spellings get the even one", () => {
  const floats = [100 + 1 / 32768, 100 + 3 / 32768, 900 + 1 / 16384, 900 + 3 / 16384, 1 + 1 / 131072];
  equal(
    json.stringify(floats),
    "[100.00003051757812,100.00009155273438,900.0000610351562,900.0001831054688,1.0000076293945312]",
  );
});
