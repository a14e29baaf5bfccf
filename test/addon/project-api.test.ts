import { join } from "node:path";
import { createGame } from "dotakv/testing";
import { expect, test } from "vitest";
import { Addon } from "../../src/addon/addon";
import { folderWith } from "../support/folders";

function addonWith(project: object, files: Record<string, string> = {}): string {
  return join(folderWith({ "dotakv.json": JSON.stringify(project), "game/addoninfo.txt": "", ...files }), "game");
}

function callerIn(addon: string) {
  const game = createGame({ addon });
  const axe = game.spawn("npc_dota_hero_axe");
  return (call: string) => () => game.run<unknown>(`local axe = ... return ${call}`, axe);
}

test("a change that is newer than the description holds", () => {
  const call = callerIn(addonWith({}));
  expect(call("axe:GetBaseAttackTime(false)")()).toBeCloseTo(1.7);
  expect(call("axe:GetBaseAttackTime()")).toThrow("expected 2 (by Dota's patch of June 2026)");
});

test("a stated signature holds for its project alone, and the function still works", () => {
  const call = callerIn(
    addonWith({
      signatures: { "CDOTA_BaseNPC:GetMaxMana": ["boolean"], "GameRules:GetGameTime": ["int?"], NewInDota: [] },
    }),
  );
  expect(call("axe:GetMaxMana(false)")()).toBeGreaterThan(75);
  expect(call("axe:GetMaxMana()")).toThrow("expected 2 (by dotakv.json)");
  expect(call("GameRules:GetGameTime() + GameRules:GetGameTime(1)")()).toBe(0);
  expect(call("NewInDota()")).toThrow("NewInDota is not in the desktop game");
  expect(callerIn(addonWith({}))("axe:GetMaxMana(false)")).toThrow("expected 1");
});

const BINDINGS = [
  { kind: "function", name: "NewInDota", args: [{ type: "int" }], returns: "bool" },
  { kind: "class", name: "CDOTA_BaseNPC", members: [{ name: "GetMana", args: [{ type: "bool" }], returns: "float" }] },
  { kind: "constant", name: "MODIFIER_STATE_BRAND_NEW", enum: "modifierstate", value: 0 },
];
const DUMP = `$> other\n[x]\n$> script_reload\nInitializing script VM...\n...done\n${JSON.stringify(BINDINGS, null, 2)}\n$> cl_script_reload\n[\n]\n`;

test.for([DUMP, DUMP.replaceAll("\n", "\r\n"), JSON.stringify(BINDINGS)])(
  "a dump gives signatures, functions and constants (%#)",
  (dump) => {
    const call = callerIn(addonWith({ dump: "tools/dump" }, { "tools/dump": dump }));
    expect(call("axe:GetMana(true)")()).toBeGreaterThan(75);
    expect(call("axe:GetMana()")).toThrow("expected 2 (by the project's dump)");
    expect(call("NewInDota(1)")).toThrow("not in the desktop game");
    expect(call("MODIFIER_STATE_BRAND_NEW > MODIFIER_STATE_ROOTED")()).toBe(true);
  },
);

test("a dump that is cut short, or is none, is refused", () => {
  const apiFrom = (dump: string) => () => new Addon(addonWith({ dump: "dump" }, { dump })).api;
  expect(apiFrom(DUMP.slice(0, 200))).toThrow("cut short or damaged");
  expect(apiFrom("hello")).toThrow("is no dump of ModDota's");
});
