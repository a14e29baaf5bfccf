import { ownState } from "../../engine/own-state";
import type { Unit } from "../../entities/records";
import { addModifier, destroyModifier } from "../../modifiers/lifecycle";
import { modifiersNamed } from "../../modifiers/traits";
import type { Models } from "./model";

const protectionOf = ownState(() => ({ count: 0 }));

export const buildingModels: Models<Unit> = {
  GetInvulnCount: (building) => protectionOf(building).count,
  SetInvulnCount: (building, count: number) => {
    protectionOf(building).count = count;
    if (count > 0) addModifier(building, { name: "modifier_invulnerable" });
    else for (const modifier of modifiersNamed(building, "modifier_invulnerable")) destroyModifier(modifier);
  },
};
