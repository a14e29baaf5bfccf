// The project file that gives an old commit the Dota of its day. What the addons of that time call is the evidence.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_FILE } from "../../src/addon/project-file";

const SETUP = "old-days.lua";
/** Three of the histories end before this. The fourth begins long after it, and loads under today's API. */
const OLD_BEFORE = Date.UTC(2021, 0) / 1000;

/** A parameter that Dota has added or dropped since is optional, as we do not know on which day. */
const SIGNATURES = {
  "CDOTA_BaseNPC:GetAttackSpeed": ["boolean?"],
  "CDOTA_BaseNPC:GetAttacksPerSecond": ["boolean?"],
  "CDOTA_BaseNPC:GetBaseAttackTime": ["boolean?"],
  "CDOTA_BaseNPC:GetMoveSpeedModifier": ["number", "boolean?"],
  "CDOTA_BaseNPC:GetPhysicalArmorValue": ["boolean?"],
  "CDOTA_BaseNPC:GetSecondsPerAttack": ["boolean?"],
  "CDOTA_BaseNPC:MakeVisibleDueToAttack": ["number", "number?"],
  "CDOTA_BaseNPC_Hero:CalculateStatBonus": ["boolean?"],
  "CDOTA_BaseNPC_Hero:GetIntellect": ["boolean?"],
  "CDOTA_BaseNPC_Hero:RespawnHero": ["boolean", "boolean", "boolean?"],
  "CDOTA_Item:LaunchLoot": ["boolean", "number", "number", "vector", "handle?"],
  "CDOTA_Item:SpendCharge": ["number?"],
  "CDOTABaseAbility:UseResources": ["boolean", "boolean", "boolean", "boolean?"],
  "PlayerResource:IsHeroSelected": ["string", "boolean?"],
};

/** `time` is in seconds, as git has it. */
export function writeProjectOfTheDay(folder: string, time: number): void {
  const project = time < OLD_BEFORE ? { signatures: SIGNATURES, setup: SETUP } : {};
  writeFileSync(join(folder, PROJECT_FILE), JSON.stringify(project));
  copyFileSync(join("bench/history", SETUP), join(folder, SETUP));
}
