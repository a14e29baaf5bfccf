// The type checker keeps the rules from using what the tables do not list. These tests look the other way.
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { dotaApi } from "../../src/addon/api";
import { modelOf } from "../../src/game/api/models";
import { MODIFIER_EVENTS } from "../../src/game/support/events";
import { supportOfRecorded } from "../../src/game/support/functions";
import { PROPERTIES } from "../../src/game/support/properties";
import { gameWith } from "../support/games";

test("each property and event that is listed as modelled is used by a rule", () => {
  const files = globSync("src/game/**/*.ts", { ignore: ["src/game/{lua,support}/**"] });
  const rules = files.map((file) => readFileSync(file, "utf8")).join("");
  const { modifierFunctions } = dotaApi();
  const isUsed = (name: string) =>
    rules.includes(`"${name}"`) || rules.includes(`"${modifierFunctions[`MODIFIER_PROPERTY_${name}`]}"`);
  expect([...PROPERTIES.modelled, ...MODIFIER_EVENTS.modelled].filter((name) => !isUsed(name))).toEqual([]);
});

test("no function is both modelled and listed as recorded", () => {
  const { functions, classes } = dotaApi();
  const byClass = Object.entries({ ...classes, "": { methods: functions } });
  const both = byClass.flatMap(([owner, { methods }]) =>
    Object.keys(methods).filter((name) => modelOf(owner, name) && supportOfRecorded(owner, name)),
  );
  expect(both).toEqual([]);
});

test("a function that logic depends on, and that is not modelled, fails by name", () => {
  const axe = gameWith().spawn("npc_dota_hero_axe");
  expect(() => axe.WasKilledPassively()).toThrow("WasKilledPassively is not in the desktop game");
});
