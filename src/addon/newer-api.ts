// What Dota has changed since our description of April 2026. An entry goes once the description has caught up.
import type { ValueKind } from "./api";

export interface ApiChange {
  /** As in dotakv.json. */
  name: string;
  parameters: ValueKind[];
  when: string;
  evidence: string;
}

export const NEWER_THAN_THE_DESCRIPTION: ApiChange[] = [
  {
    name: "CDOTA_BaseNPC:GetBaseAttackTime",
    parameters: ["boolean"],
    when: "June 2026",
    evidence:
      'Modders quote the engine\'s "called with 1 arguments - expected 2", and addons that are kept up to date now give it `false`.',
  },
];
