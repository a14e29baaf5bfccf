import type { Rule } from "../rule";
import { blockComment } from "./block-comment";
import { cyclicBase } from "./cyclic-base";
import { damagedSave } from "./damaged-save";
import { duplicateKey } from "./duplicate-key";
import { emptyKey } from "./empty-key";
import { goneFromDota } from "./gone-from-dota";
import { levelCount } from "./level-count";
import { missingBase } from "./missing-base";
import { missingIcon } from "./missing-icon";
import { missingParticle } from "./missing-particle";
import { misspeltKey } from "./misspelt-key";
import { notUtf8 } from "./not-utf8";
import { oddValue } from "./odd-value";
import { passedOver } from "./passed-over";
import { saveValue } from "./save-value";
import { syntax } from "./syntax";
import { tokenTooLong } from "./token-too-long";
import { tooDeep } from "./too-deep";
import { unknownConstant } from "./unknown-constant";
import { unknownName } from "./unknown-name";
import { wrongExtension } from "./wrong-extension";

export const KV_RULES: Rule[] = [
  blockComment,
  cyclicBase,
  damagedSave,
  duplicateKey,
  emptyKey,
  goneFromDota,
  levelCount,
  missingBase,
  missingIcon,
  missingParticle,
  misspeltKey,
  notUtf8,
  oddValue,
  passedOver,
  saveValue,
  syntax,
  tokenTooLong,
  tooDeep,
  unknownConstant,
  unknownName,
  wrongExtension,
];
