// The models of entities, units, abilities, items and modifiers.
import { abilityModels } from "./models/abilities";
import { callbackDefaults } from "./models/ability-callbacks";
import { buildingModels } from "./models/buildings";
import { buybackModels } from "./models/buyback";
import { courierModels, playerCourierModels, teamCourierModels } from "./models/couriers";
import { creatureModels } from "./models/creatures";
import { entityModels } from "./models/entities";
import { fightingModels } from "./models/fighting";
import { figureModels } from "./models/figures";
import { heroListModels, heroModels, managerModels } from "./models/heroes";
import { containerModels, inventoryModels, itemModels } from "./models/items";
import { lookModels } from "./models/looks";
import { type ModelsByClass, same } from "./models/model";
import { buffModels, luaModifierModels, unitModifierModels } from "./models/modifiers";
import { mathModels, streamModels } from "./models/numbers";
import { orderModels } from "./models/orders";
import { projectileModels } from "./models/projectiles";
import { questModels } from "./models/quests";
import { skillModels } from "./models/skills";
import { spawningModels } from "./models/spawning";
import { unitModels } from "./models/units";

export const RULE_MODELS: ModelsByClass = {
  "": { ...mathModels, ...spawningModels, ...fightingModels },
  CEntityInstance: entityModels,
  CBaseEntity: { ...entityModels, ...lookModels },
  CDotaQuest: questModels,
  CDOTA_BaseNPC: {
    ...unitModels,
    ...skillModels,
    ...figureModels,
    ...orderModels,
    ...inventoryModels,
    ...unitModifierModels,
  },
  CDOTA_BaseNPC_Creature: creatureModels,
  CDOTA_BaseNPC_Building: buildingModels,
  CDOTA_Unit_Courier: courierModels,
  CDOTAPlayerController: playerCourierModels,
  CDOTA_PlayerResource: { ...teamCourierModels, ...buybackModels },
  // The rules read these settings; binding has stored their arguments already.
  CDOTABaseGameMode: same(
    [
      "SetUseCustomHeroLevels",
      "SetBuybackEnabled",
      "SetCustomBuybackCostEnabled",
      "SetCustomBuybackCooldownEnabled",
      "SetLoseGoldOnDeath",
      "SetFreeCourierModeEnabled",
    ],
    () => undefined,
  ),
  CDOTA_BaseNPC_Hero: heroModels,
  CScriptHeroList: heroListModels,
  CDOTAGameManager: managerModels,
  CDOTABaseAbility: { ...callbackDefaults, ...abilityModels },
  CDOTA_Item: itemModels,
  CDOTA_Item_Physical: containerModels,
  CDOTA_Buff: buffModels,
  CDOTA_Modifier_Lua: luaModifierModels,
  ProjectileManager: projectileModels,
  CScriptUniformRandomStream: streamModels,
};
