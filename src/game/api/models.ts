import { lineage } from "../../addon/api";
import type { ClassName, FunctionName } from "../support/names";
import { abilityModels, callbackDefaults } from "./models/abilities";
import { creatureModels } from "./models/creatures";
import { entityModels } from "./models/entities";
import { figureModels } from "./models/figures";
import { globalModels } from "./models/globals";
import { heroListModels, heroModels, managerModels } from "./models/heroes";
import { httpModels, requestModels } from "./models/http";
import { containerModels, inventoryModels, itemModels } from "./models/items";
import type { Model, Models } from "./models/model";
import { buffModels, luaModifierModels, unitModifierModels } from "./models/modifiers";
import { mathModels, streamModels } from "./models/numbers";
import { orderModels } from "./models/orders";
import { playerModels, playerResourceModels, uint64Models } from "./models/players";
import { projectileModels } from "./models/projectiles";
import { modeModels, rulesModels, tutorialModels } from "./models/rules";
import { searchModels } from "./models/searches";
import { convarModels, customEventModels, netTableModels } from "./models/services";
import { spawningModels } from "./models/spawning";
import { gridModels, groundModels, treeModels } from "./models/terrain";
import { unitModels } from "./models/units";

/** By class; "" has the global functions. Those of a class with one instance get the world as `self`. */
const MODELS: Partial<Record<ClassName | "", Models<never>>> = {
  "": { ...globalModels, ...mathModels, ...spawningModels, ...groundModels, ...httpModels },
  CEntityInstance: entityModels,
  CBaseEntity: entityModels,
  CEntities: searchModels,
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
  CDOTAPlayerController: playerModels,
  CDOTA_PlayerResource: playerResourceModels,
  Uint64: uint64Models,
  CDOTAGameRules: rulesModels,
  CDOTABaseGameMode: modeModels,
  CDOTATutorial: tutorialModels,
  Convars: convarModels,
  CCustomGameEventManager: customEventModels,
  CCustomNetTableManager: netTableModels,
  CScriptHTTPRequest: requestModels,
  CScriptUniformRandomStream: streamModels,
  CScriptKeyValues: { GetValue: () => undefined },
  CBaseTrigger: { IsTouching: () => false },
  GridNav: gridModels,
  CDOTA_MapTree: treeModels,
};

export function modelOf(className: string, name: string): Model<never> | undefined {
  // PlayerResource is an entity in name only.
  const owners = className === "" || className === "CDOTA_PlayerResource" ? [className] : lineage(className);
  for (const owner of owners) {
    const models = MODELS[owner as ClassName];
    if (models !== undefined && Object.hasOwn(models, name)) return models[name as FunctionName];
  }
  return undefined;
}
