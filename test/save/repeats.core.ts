// Readers and writers remember keys, values and layout for speed. None of that may show in a result.
import { deserialize, json, kv, serialize } from "dotakv";
import { equal, fails, scaled, test } from "../support/harness";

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

test("32-bit floats that lie halfway between two spellings get the even one", () => {
  const floats = [100 + 1 / 32768, 100 + 3 / 32768, 900 + 1 / 16384, 900 + 3 / 16384, 1 + 1 / 131072];
  equal(
    json.stringify(floats),
    "[100.00003051757812,100.00009155273438,900.0000610351562,900.0001831054688,1.0000076293945312]",
  );
});
