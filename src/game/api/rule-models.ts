// The models of entities, units, abilities, items and modifiers.
import { abilityModels, callbackDefaults } from "./models/abilities";
import { creatureModels } from "./models/creatures";
import { entityModels } from "./models/entities";
import { figureModels } from "./models/figures";
import { heroListModels, heroModels, managerModels } from "./models/heroes";
import { containerModels, inventoryModels, itemModels } from "./models/items";
import type { ModelsByClass } from "./models/model";
import { buffModels, luaModifierModels, unitModifierModels } from "./models/modifiers";
import { mathModels, streamModels } from "./models/numbers";
import { orderModels } from "./models/orders";
import { projectileModels } from "./models/projectiles";
import { spawningModels } from "./models/spawning";
import { unitModels } from "./models/units";

export const RULE_MODELS: ModelsByClass = {
  "": { ...mathModels, ...spawningModels },
  CEntityInstance: entityModels,
  CBaseEntity: entityModels,
  CDOTA_BaseNPC: { ...unitModels, ...figureModels, ...orderModels, ...inventoryModels, ...unitModifierModels },
  CDOTA_BaseNPC_Creature: creatureModels,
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
