// Each player's records, and where they are kept.
import { type Failure, type Infer, type Store, code, schema as s, slot, stores } from "dotakv";
import { settings } from "./settings";

const Progress = s.object({ bestWave: s.integer({ min: 0 }), mostKills: s.integer({ min: 0 }) });
export type Progress = Infer<typeof Progress>;

export type Done = (error: Failure | undefined, progress: Progress) => void;

/** When Progress changes shape, raise this and give the slot a migration. */
const VERSION = 1;

export const usesCodes = !IsInToolsMode() && settings.SaveUrl === "";

function chooseStore(): Store {
  if (IsInToolsMode() && io) return stores.file("../../dota_addons/my_addon/saves");
  if (IsInToolsMode()) {
    print("These tools have no io, so saves go to this machine's save server. Start it with: npm run saves");
    return stores.http({ url: "http://127.0.0.1:8470", key: "workshop-tools" });
  }
  return usesCodes ? stores.memory() : stores.http({ url: settings.SaveUrl, key: settings.SaveKey });
}

const saves = slot({
  name: "progress",
  version: VERSION,
  store: chooseStore(),
  defaults: { bestWave: 0, mostKills: 0 },
  schema: Progress,
});

const accountOf = (player: PlayerID) => PlayerResource.GetSteamAccountID(player);

export function loadProgress(player: PlayerID, done: Done): void {
  saves.load(accountOf(player), done);
}

/** Keeps the better of each record, so it does no harm to run twice, or in two matches at once. */
export function recordProgress(player: PlayerID, result: Progress, done: Done): void {
  const keepBest = (saved: Progress) => ({
    bestWave: Math.max(saved.bestWave, result.bestWave),
    mostKills: Math.max(saved.mostKills, result.mostKills),
  });
  saves.update(accountOf(player), keepBest, done);
}

const signature = (player: PlayerID) => ({ secret: settings.CodeSecret, player: accountOf(player) });

/** A list makes a shorter code than a table with names. */
export function toCode(player: PlayerID, { bestWave, mostKills }: Progress): string {
  return code.encode([VERSION, bestWave, mostKills], signature(player));
}

export function fromCode(player: PlayerID, text: string): Progress | undefined {
  try {
    const [version, bestWave, mostKills] = code.decode<number[]>(text, signature(player));
    return version === VERSION ? { bestWave, mostKills } : undefined;
  } catch {
    return undefined;
  }
}
