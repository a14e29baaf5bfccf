import { resolve } from "node:path";
import { schema as s } from "dotakv";
import ts from "typescript";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";

const Unit = s.object({ name: s.string(), levels: s.optional(s.list(s.integer({ min: 1 }))) }, { strict: true });

test("a schema is a Standard Schema, and gives JSON Schema", () => {
  const { validate, jsonSchema } = Unit["~standard"];
  expect(validate({ name: "a" })).toEqual({ value: { name: "a" } });
  expect(validate({ name: "a", levels: [0] })).toMatchObject({ issues: [{ path: ["levels", 0] }] });
  expect(jsonSchema.input({ target: "draft-07" })).toEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    properties: { name: { type: "string" }, levels: { type: "array", items: { type: "integer", minimum: 1 } } },
    required: ["name"],
    additionalProperties: false,
  });
});

test("in a live game it reads through LoadKeyValues, with a path in place of a line", () => {
  const game = gameWith({ "a.txt": '"Waves" { "2" { "At" "3 4 0" "Code" "12" } "1" { "At" "0 0 1" "Code" "x" } }' });
  game.run(`local dotakv = require("dotakv") s = dotakv.schema
    function Load(code) return dotakv.kv.load("a.txt", { schema = s.object({ Waves = s.list(s.object({ At = s.vector(), Code = code })) }) }).Waves end`);
  expect(game.run("local last = Load(s.string())[2] return { last.At:Length(), last.Code }")).toEqual([5, "12"]);
  expect(() => game.run("Load(s.number())")).toThrow(/a\.txt: Waves\[1\]\.Code: expected a number[^]*LoadKeyValues/);
});

test("TypeScript infers the type, and wrong use does not compile", () => {
  const source = `import { type Infer, kv, schema as s, slot, stores } from "dotakv";
    import type { StandardSchemaV1 } from "@standard-schema/spec";
    const Wave = s.object({ Count: s.integer(), Mode: s.oneOf(["ground", "air"]), Boss: s.optional(s.boolean(), false), Note: s.optional(s.string()) });
    const wave = kv.parse("", { schema: Wave });
    export const fine: [number, "ground" | "air", boolean, Infer<typeof Wave>, StandardSchemaV1] =
      [wave.Count, wave.Mode, wave.Boss, { Count: 1, Mode: "air", Boss: true }, Wave];
    wave.Cuont;
    wave.Note.length;
    wave.Mode = "water";
    s.optional(s.integer(), "1");
    kv.stringify({ Count: "1" }, { schema: Wave });
    slot({ name: "a", version: 1, store: stores.memory(), schema: Wave, defaults: {} });`;
  const file = resolve(folderWith({ "use.ts": source }), "use.ts");
  const paths = {
    dotakv: [resolve("dist/index.d.cts")],
    "@standard-schema/spec": [resolve("node_modules/@standard-schema/spec/dist/index.d.ts")],
  };
  const program = ts.createProgram([file], {
    strict: true,
    paths,
    types: [],
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
  });
  const lines = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ start }) => source.slice(0, start).split("\n").length);
  expect([...new Set(lines)]).toEqual([7, 8, 9, 10, 11, 12]);
});
