import { kv, schema as s } from "dotakv";

const Settings = s.object(
  {
    StartingGold: s.integer({ min: 0 }),
    Waves: s.integer({ min: 1 }),
    WolvesPerWave: s.integer({ min: 1 }),
    SecondsBetweenWaves: s.number({ min: 0 }),
    GoldPerWave: s.integer(),
    SaveUrl: s.string(),
    SaveKey: s.string(),
    CodeSecret: s.string(),
  },
  { strict: true },
);

export const settings = kv.load("scripts/settings.txt", { schema: s.object({ Settings }) }).Settings;
