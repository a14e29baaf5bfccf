import type { Rule } from "../rule";
import { missingTooltip } from "./missing-tooltip";
import { percentSign } from "./percent-sign";
import { quoteInText } from "./quote-in-text";
import { unknownLabel } from "./unknown-label";

export const LOCALISATION_RULES: Rule[] = [missingTooltip, percentSign, quoteInText, unknownLabel];
