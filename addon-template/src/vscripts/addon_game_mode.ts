import { Hunt } from "./hunt";
import * as selftest from "./selftest";
import { settings } from "./settings";

function Precache(context: CScriptPrecacheContext): void {
  PrecacheUnitByNameSync("npc_wolf", context);
}

function Activate(): void {
  const hunt = new Hunt();
  const onStateChange = () => {
    if (GameRules.State_Get() === GameState.GAME_IN_PROGRESS) hunt.start();
  };
  GameRules.SetStartingGold(settings.StartingGold);
  GameRules.SetCustomGameTeamMaxPlayers(DotaTeam.BADGUYS, 0);
  ListenToGameEvent("game_rules_state_change", onStateChange, undefined);
  ListenToGameEvent("entity_killed", (event) => hunt.onKilled(event), undefined);
  ListenToGameEvent("player_chat", (event) => hunt.onChat(event), undefined);
  Convars.RegisterCommand("dotakv_selftest", () => selftest.report(), "Checks what dotakv assumes of the engine", 0);
}

// The engine looks for these two in this script's environment.
Object.assign(getfenv(), { Precache, Activate });
