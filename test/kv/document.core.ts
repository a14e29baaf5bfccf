import { bytes } from "#runtime";
import { type Failure, kv } from "dotakv";
import { check, equal, fails, scaled, test } from "../support/harness";
import { randomTable, randomText, seeded } from "../support/random";

const TEXT =
  '\ufeff#base "a.txt"\r\n"r" // root\r\n{\r\n  "Cost"    "1" // gold\r\n  "é" "x" [$X360]\r\n  inner { k v }\r\n}';

function edited(text: string, path: string, value?: string | number | object): string {
  const document = kv.parseDocument(text);
  if (value === undefined) document.remove(path);
  else document.set(path, value);
  return document.toString();
}

test("a document keeps all, with positions", () => {
  const document = kv.parseDocument(TEXT);
  equal(document.toString(), TEXT);
  const [directive, root, comment] = document.nodes();
  equal(directive, { kind: "directive", key: "#base", value: "a.txt", line: 1, column: 1 });
  equal([root.key, comment.value, comment.column], ["r", "// root", 5]);
  equal(root.children?.[2], { kind: "pair", key: "é", value: "x", condition: "[$X360]", line: 5, column: 3 });
});

test("get finds the entry in force", () => {
  const document = kv.parseDocument(TEXT);
  equal([document.get("r/cost"), document.get(["r", "inner"])], ["1", { k: "v" }]);
  check(document.get("r/é") === undefined && document.get("r/Cost/deeper") === undefined, "found what is not there");
  equal(kv.parseDocument("{ a 1 a 2 { b 3 } }").get("1/b"), "3");
});

test("set changes one token", () => {
  equal(edited(TEXT, "r/Cost", 2.5), TEXT.replace('"1"', '"2.5"'));
  equal(edited(TEXT, "r/inner/k", "w"), TEXT.replace("k v", "k w"));
  equal(edited("a 1 a 2", "a", 'say "hi"'), 'a 1 a "say \\"hi\\""');
  fails(() => edited(TEXT, "r/inner", "x"), "wrong-kind", "r/inner");
  fails(() => edited(TEXT, "r/Cost/more", "x"), "wrong-kind", "r/Cost");
});

test("set adds an entry in its neighbours' style", () => {
  equal(edited('r\r\n{\r\n  "long key"  "1"\r\n}', "r/k", 2), 'r\r\n{\r\n  "long key"  "1"\r\n  "k"         "2"\r\n}');
  equal(edited('r\n{\n\t"long key"\t"1"\n}', "r/k", 2), 'r\n{\n\t"long key"\t"1"\n\t"k"\t\t\t"2"\n}');
  equal(edited("r { a 1 }", "r/b/c", 2), 'r { a 1 b { "c" "2" } }');
  equal(edited('"r"\n{\n}', "r/b/c", 2), '"r"\n{\n\t"b"\n\t{\n\t\t"c"\t\t"2"\n\t}\n}');
  equal(edited("// note", "k", "v"), '// note\n"k"\t\t"v"\n');
  equal(edited("{}", "k", "v"), '{ "k" "v" }');
});

test("remove takes the entry, its duplicates and its line", () => {
  equal(edited(TEXT, "r/Cost"), TEXT.replace('  "Cost"    "1" // gold\r\n', ""));
  equal(edited("r { a 1 b 2 a { } }", "r/a"), "r { b 2 }");
  equal(kv.parseDocument(TEXT).remove("r/none"), false);
});

test("a UTF-16 file stays UTF-16", () => {
  const document = kv.parseDocument(bytes([0xfe, 0xff, 0, 0x6b, 0, 0x20, 0, 0x31]));
  document.set("k", 2);
  equal(kv.parseDocument(document.toBytes()).get("k"), "2");
  equal(kv.parseDocument(document.toBytes()).toString(), document.toString());
  equal((document.toBytes() as string).length, 8);
});

test("any key and value can be set and removed", () => {
  const random = seeded(10);
  for (let round = 0; round < scaled(1000); round++) {
    const table = randomTable(random, randomText, false) as Record<string, unknown>;
    const text = kv.stringify({ r: table }, { pretty: round % 2 === 0 });
    const document = kv.parseDocument(text);
    const key = `<${randomText(random)}`;
    const value = randomText(random);
    document.set(["r", key], value);
    equal(kv.parse(document.toString()), { r: { ...table, [key]: value } }, document.toString());
    document.remove(["r", key]);
    equal(kv.parse(document.toString()), { r: table });
  }
});

test("the fast reader and the document reader agree, on results and on errors", () => {
  const random = seeded(11);
  const pieces = [
    '"a"',
    '"b" ',
    "c ",
    '"1" ',
    " ",
    "\n",
    "\r",
    "{",
    "}",
    '"k" {',
    "}",
    '"',
    "\\",
    '"x\\n"',
    '"p\\"',
    "// c",
    "/",
    "[$WIN32]",
    "[",
    "#base ",
    '"#base"',
    "é",
  ];
  const outcomeOf = (read: () => unknown) => {
    try {
      return read();
    } catch (thrown) {
      check((thrown as Failure).line !== undefined, "an error has no place");
      return (thrown as Failure).message;
    }
  };
  let accepted = 0;
  for (let round = 0; round < scaled(20000); round++) {
    let text = "";
    for (let count = random.below(10); count > 0; count--) text += random.pick(pieces);
    const options = { escapes: round % 3 === 0 ? undefined : round % 3 === 1, numbers: round % 2 === 0 };
    const fast = outcomeOf(() => kv.parse(text, options));
    equal(
      fast,
      outcomeOf(() => kv.parseDocument(text, options).get([])),
      text,
    );
    if (typeof fast === "object") accepted++;
  }
  check(accepted > scaled(2000), "too few of the texts were valid");
});
