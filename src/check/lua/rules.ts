import type { Rule } from "../rule";
import { luaSyntax } from "./lua-syntax";
import { missingFunction } from "./missing-function";
import { missingScript } from "./missing-script";
import { modifierFunction } from "./modifier-function";
import { undeclaredNetTable } from "./undeclared-net-table";
import { unknownGlobal } from "./unknown-global";
import { unknownSpecial } from "./unknown-special";
import { unlinkedModifier } from "./unlinked-modifier";
import { wrongArguments } from "./wrong-arguments";

export const LUA_RULES: Rule[] = [
  luaSyntax,
  missingFunction,
  missingScript,
  modifierFunction,
  undeclaredNetTable,
  unknownGlobal,
  unknownSpecial,
  unlinkedModifier,
  wrongArguments,
];
