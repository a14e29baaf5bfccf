// The match: waves of wolves, and gold for each wave of a player's record.
import { type Done, fromCode, loadProgress, recordProgress, toCode, usesCodes } from "./progress";
import { settings } from "./settings";

interface Hunter {
  id: PlayerID;
  kills: number;
  paidWaves: number;
}

const say = (message: string) => GameRules.SendCustomMessage(message, 0, 0);

function showTo(hunter: Hunter): Done {
  return (error, progress) => {
    if (error) {
      print(error.message);
      return say("Saved progress is out of reach for now.");
    }
    const gold = (progress.bestWave - hunter.paidWaves) * settings.GoldPerWave;
    hunter.paidWaves = progress.bestWave;
    PlayerResource.ModifyGold(hunter.id, gold, true, ModifyGoldReason.UNSPECIFIED);
    CustomNetTables.SetTableValue("progress", `${hunter.id}`, progress);
  };
}

export class Hunt {
  private readonly hunters = new Map<PlayerID, Hunter>();
  private wave = 0;
  private wolvesLeft = 0;

  start(): void {
    for (let id = 0; id < DOTA_MAX_TEAM_PLAYERS; id++) {
      if (!PlayerResource.IsValidTeamPlayerID(id)) continue;
      const hunter = { id, kills: 0, paidWaves: 0 };
      this.hunters.set(id, hunter);
      loadProgress(id, showTo(hunter));
    }
    this.nextWave();
  }

  onKilled({ entindex_killed, entindex_attacker }: EntityKilledEvent): void {
    const victim = EntIndexToHScript(entindex_killed);
    if (!victim?.IsBaseNPC() || victim.GetUnitName() !== "npc_wolf") return;
    const attacker = EntIndexToHScript(entindex_attacker);
    const killer = attacker?.IsBaseNPC() ? this.hunters.get(attacker.GetPlayerOwnerID()) : undefined;
    if (killer) killer.kills++;
    if (--this.wolvesLeft === 0) this.finishWave();
  }

  onChat({ playerid, text }: PlayerChatEvent): void {
    const hunter = this.hunters.get(playerid);
    if (!hunter || !usesCodes) return;
    const command = text.trim().toLowerCase();
    if (command === "-save") {
      loadProgress(hunter.id, (_, progress) => say(`Next time, type: -load ${toCode(hunter.id, progress)}`));
    } else if (command.startsWith("-load")) {
      const progress = fromCode(hunter.id, command.slice("-load".length));
      if (progress) recordProgress(hunter.id, progress, showTo(hunter));
      else say("That code is mistyped, or is not yours.");
    }
  }

  private nextWave(): void {
    this.wave++;
    this.wolvesLeft = this.wave * settings.WolvesPerWave;
    for (let count = 0; count < this.wolvesLeft; count++) {
      CreateUnitByName("npc_wolf", RandomVector(800), true, undefined, undefined, DotaTeam.BADGUYS);
    }
  }

  private finishWave(): void {
    for (const hunter of this.hunters.values()) {
      recordProgress(hunter.id, { bestWave: this.wave, mostKills: hunter.kills }, showTo(hunter));
    }
    // The pause also gives the last save time to arrive before the match ends.
    const next = () => {
      if (this.wave < settings.Waves) this.nextWave();
      else GameRules.SetGameWinner(DotaTeam.GOODGUYS);
      return undefined;
    };
    GameRules.GetGameModeEntity().SetContextThink("next wave", next, settings.SecondsBetweenWaves);
  }
}
