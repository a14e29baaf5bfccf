import { lineage } from "../../addon/api";
import type { ClassName, FunctionName } from "../support/names";
import { MATCH_MODELS } from "./match-models";
import { globalModels } from "./models/globals";
import { httpModels, requestModels } from "./models/http";
import type { Model, ModelsByClass } from "./models/model";
import { RULE_MODELS } from "./rule-models";

const MODELS: ModelsByClass[] = [
  { "": { ...globalModels, ...httpModels }, CScriptHTTPRequest: requestModels },
  RULE_MODELS,
  MATCH_MODELS,
];

export function modelOf(className: string, name: string): Model<never> | undefined {
  // PlayerResource is an entity in name only.
  const owners = className === "" || className === "CDOTA_PlayerResource" ? [className] : lineage(className);
  for (const owner of owners) {
    for (const byClass of MODELS) {
      const models = byClass[owner as ClassName];
      if (models !== undefined && Object.hasOwn(models, name)) return models[name as FunctionName];
    }
  }
  return undefined;
}
