import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import luaparse from "luaparse";
import { expect, test } from "vitest";
import { dotaApi } from "../../src/addon/api";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";

/** lua-language-server passes over a larger file. */
const MAX_BYTES = 500_000;

test("`definitions` writes Lua that declares the whole API, with its types", () => {
  const cwd = folderWith();
  expect(dotakv(["definitions"], { cwd }).stdout).toContain(`"workspace.library"`);
  const files = readdirSync(join(cwd, "types/dota")).map((name) => join(cwd, "types/dota", name));
  expect(files.filter((file) => statSync(file).size > MAX_BYTES)).toEqual([]);
  const text = files.map((file) => readFileSync(file, "utf8")).join("\n");
  expect(luaparse.parse(text, { luaVersion: "LuaJIT" }).body.length).toBeGreaterThan(1000);

  const declared = new Set(text.match(/(?<=^function )[\w:]+|^\w+(?= =)/gm));
  const { functions, constants, classes } = dotaApi();
  const methods = Object.entries(classes).flatMap(([name, { methods }]) =>
    Object.keys(methods).map((each) => `${name}:${each}`),
  );
  const names = [...Object.keys(functions), ...Object.keys(constants), ...methods, "class", "Vector", "GameRules"];
  expect(names.filter((name) => !declared.has(name) && !name.includes(":__"))).toEqual([]);
  expect(text).toContain(
    "---@param name string\n---@return number\nfunction CDOTABaseAbility:GetSpecialValueFor(name) end",
  );
  expect(text).toContain("function CDOTA_BaseNPC:GetBaseAttackTime(argument1) end");
});
