// A model and its size, which modifiers can change and scripts read back.
import { Block } from "../../../addon/block";
import { isAbility, isUnit } from "../../entities/kinds";
import type { Entity } from "../../entities/records";
import { toNumber } from "../../lua/values";
import { answers, factor } from "../../stats/properties";
import { storedArgumentsOf } from "../recorded";
import type { Models } from "./model";

/** What a setter was last told, or else the entity's KV. */
function own(entity: Entity, key: "Model" | "ModelScale"): unknown {
  const definition: Block | undefined = isUnit(entity) || isAbility(entity) ? entity.definition : undefined;
  return storedArgumentsOf(entity).get(key)?.[0] ?? definition?.text(key);
}

export const lookModels: Models<Entity> = {
  GetModelName: (entity) => {
    const changed = isUnit(entity)
      ? answers(entity, "MODEL_CHANGE").findLast((name) => typeof name === "string" && name !== "")
      : undefined;
    return changed ?? own(entity, "Model") ?? "";
  },
  GetModelScale: (entity) =>
    toNumber(own(entity, "ModelScale"), 1) * (isUnit(entity) ? factor(entity, "MODEL_SCALE") : 1),
};
