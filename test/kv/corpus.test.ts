import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { deserialize, kv, serialize } from "dotakv";
import { expect, test } from "vitest";
import { CORPUS, addonKvFiles, corpusFiles, describeCorpus, isKv3Addon } from "../support/corpus";
import { printedBy } from "../support/evaluate";
import { folderWith } from "../support/folders";

describeCorpus("the addons", () => {
  test("each file survives stringify and serialize", () => {
    expect(addonKvFiles().length).toBeGreaterThan(100);
    for (const file of addonKvFiles()) {
      const table = kv.load(file);
      expect(kv.parse(kv.stringify(table)), file).toEqual(table);
      expect(deserialize(serialize(table)), file).toEqual(table);
    }
  });

  test("LuaJIT agrees with Node, after stringify, save and load", (context) => {
    const source = `local scratch = ...
      for index = 2, select("#", ...) do
        dotakv.save(scratch, dotakv.kv.parse(dotakv.kv.stringify(dotakv.kv.load((select(index, ...))))))
        print(dotakv.serialize(dotakv.load(scratch)))
      end`;
    const printed = printedBy(context, "luajit", source, [join(folderWith(), "save.kv"), ...addonKvFiles()]);
    const expected = addonKvFiles().map((file) => serialize(kv.load(file)) + "\n");
    expect(printed === expected.join("")).toBe(true);
  });

  test("the KV3 files are refused by name", () => {
    const files = corpusFiles("addons/**/*.txt").filter(isKv3Addon);
    expect(files).toHaveLength(3);
    for (const file of files) expect(() => kv.load(file)).toThrow(/KV3/);
  });
});

describeCorpus("ValveKeyValue's oddities", () => {
  const path = (name: string) => join(CORPUS, "valve-key-value/kv", `${name}.vdf`);

  test("just the broken files are refused", () => {
    for (const file of corpusFiles("valve-key-value/kv/*.vdf")) {
      const read = expect(() => kv.parse(readFileSync(file), { file }), file);
      if (/^(partial|nameonly|quoteonly|invalid_|conditional_before_key)/.test(basename(file)))
        read.toThrow(/\.vdf:\d+:\d+: /);
      else read.not.toThrow();
    }
  });

  test.for<[string, object]>([
    ["comment_singleline_singleslash", { foo: "bar" }],
    ["conditional_between_key_and_value", { "operating system": "windows 32-bit" }],
    ["conditional_in_key", { "operating system [$WIN32]": "windows 32-bit" }],
    ["escaped_backslash", { key: "back\\slash", "edge case": "this is fun\\" }],
    ["escaped_backslash_single_slash", { BuildOutput: "..\\output\\" }],
    ["escaped_ending_quote", { key: 'some value"', foo: "bar" }],
    ["escaped_garbage", { key: "abcd\\7efg" }],
    ["escaped_quotation_marks", { 'name "of" key': 'value "of" key' }],
    ["escaped_whitespace", { key: "line1\nline2\tline2pt2" }],
    ["kv_with_base_nesting", { foo: "bar", bar: "baz", aaa: "bbb", ccc: "ddd" }],
    ["kv_with_include_nesting", { foo: "bar", aaa: "bbb", ccc: "ddd" }],
  ])("%s", ([name, expected]) => {
    expect(kv.load(path(name))).toEqual({ "test case": expected });
  });
});
