// The models of players, the game's rules, its mode and its map.
import type { ModelsByClass } from "./models/model";
import { inputModels, outputModels, relayModels, startModels, triggerModels } from "./models/outputs";
import { playerModels, playerResourceModels, uint64Models } from "./models/players";
import { modeModels, rulesModels, tutorialModels } from "./models/rules";
import { searchModels } from "./models/searches";
import { commandLineModels, convarModels, customEventModels, netTableModels } from "./models/services";
import { gridModels, groundModels, treeModels } from "./models/terrain";

export const MATCH_MODELS: ModelsByClass = {
  "": { ...groundModels, ...inputModels },
  CEntityInstance: outputModels,
  CEntities: searchModels,
  CDOTAPlayerController: playerModels,
  CDOTA_PlayerResource: playerResourceModels,
  Uint64: uint64Models,
  CDOTAGameRules: rulesModels,
  CDOTABaseGameMode: modeModels,
  CDOTATutorial: tutorialModels,
  Convars: convarModels,
  GlobalSys: commandLineModels,
  CCustomGameEventManager: customEventModels,
  CCustomNetTableManager: netTableModels,
  CScriptKeyValues: { GetValue: () => undefined },
  CBaseTrigger: triggerModels,
  CLogicRelay: relayModels,
  CInfoPlayerStartDota: startModels,
  GridNav: gridModels,
  CDOTA_MapTree: treeModels,
};
