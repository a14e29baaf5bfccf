// The old quest panel. Only its list of subquests is kept; the rest is for display.
import { ownState } from "../../engine/own-state";
import type { Entity } from "../../entities/records";
import type { Models } from "./model";

const subquestsOf = ownState((): Entity[] => []);

export const questModels: Models<Entity> = {
  AddSubquest: (quest, subquest?: Entity) => {
    if (subquest !== undefined) subquestsOf(quest).push(subquest);
  },
  RemoveSubquest: (quest, subquest: Entity) => {
    const subquests = subquestsOf(quest);
    if (subquests.includes(subquest)) subquests.splice(subquests.indexOf(subquest), 1);
  },
  GetSubquest: (quest, index: number) => subquestsOf(quest)[index],
  GetSubquestByName: (quest, name: string) => subquestsOf(quest).find((subquest) => subquest.name === name),
};
