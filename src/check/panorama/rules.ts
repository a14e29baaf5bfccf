import type { Rule } from "../rule";

export const PANORAMA_RULES: Rule[] = [];
