// What `--situation` can name. The command's help needs these, so this file imports nothing.

/** The matches that `play` runs. */
export const LINEUPS = {
  match: "a whole match",
  "never-picks": "a match in which one player never picks a hero",
  "joins-late": "a match that one player joins late",
};

/** What `--cast` puts an ability through. */
export const SITUATIONS = {
  plain: "at level 1, among heroes and creeps",
  "highest-level": "at its highest level",
  upgraded: "with Aghanim's Scepter and Shard",
  ally: "cast on an ally",
  "target-dies": "when its target dies just after the cast",
  "caster-dies": "when its caster dies just after the cast",
  building: "against a building",
  ward: "against a ward",
  illusion: "among illusions",
  "magic-immune": "against a magic-immune hero",
  "spell-block": "against a hero who blocks spells",
  twin: "when a second unit has it too",
  sold: "when the item is sold while its effects last",
  "used-up": "when the item's last charge is used",
};

export type LineupName = keyof typeof LINEUPS;
export type SituationName = keyof typeof SITUATIONS;

export const isLineup = (name: string): name is LineupName => Object.hasOwn(LINEUPS, name);
