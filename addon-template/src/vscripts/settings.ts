import { kv } from "dotakv";

interface Settings {
  StartingGold: number;
  Waves: number;
  WolvesPerWave: number;
  SecondsBetweenWaves: number;
  GoldPerWave: number;
  SaveUrl: string;
  SaveKey: string;
  CodeSecret: string;
}

export const settings = kv.load<{ Settings: Settings }>("scripts/settings.txt", { numbers: true }).Settings;
