import type { Rule } from "../rule";
import { blockComment } from "./block-comment";
import { cyclicBase } from "./cyclic-base";
import { damagedSave } from "./damaged-save";
import { duplicateKey } from "./duplicate-key";
import { emptyKey } from "./empty-key";
import { missingBase } from "./missing-base";
import { misspeltKey } from "./misspelt-key";
import { notUtf8 } from "./not-utf8";
import { passedOver } from "./passed-over";
import { saveValue } from "./save-value";
import { syntax } from "./syntax";
import { tokenTooLong } from "./token-too-long";
import { tooDeep } from "./too-deep";
import { unknownConstant } from "./unknown-constant";
import { unknownName } from "./unknown-name";

export const KV_RULES: Rule[] = [
  blockComment,
  cyclicBase,
  damagedSave,
  duplicateKey,
  emptyKey,
  missingBase,
  misspeltKey,
  notUtf8,
  passedOver,
  saveValue,
  syntax,
  tokenTooLong,
  tooDeep,
  unknownConstant,
  unknownName,
];
