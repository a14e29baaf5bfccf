import type { Rule } from "../rule";
import { missingTooltip } from "./missing-tooltip";

export const LOCALISATION_RULES: Rule[] = [missingTooltip];
