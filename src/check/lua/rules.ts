import type { Rule } from "../rule";
import { constantCondition } from "./constant-condition";
import { definedTwice } from "./defined-twice";
import { dotForColon } from "./dot-for-colon";
import { luaSyntax } from "./lua-syntax";
import { mayBeNil } from "./may-be-nil";
import { missingArgument } from "./missing-argument";
import { missingFunction } from "./missing-function";
import { missingLibrary } from "./missing-library";
import { missingScript } from "./missing-script";
import { misspeltCallback } from "./misspelt-callback";
import { modifierFunction } from "./modifier-function";
import { neverStarted } from "./never-started";
import { serverOnly } from "./server-only";
import { undeclaredNetTable } from "./undeclared-net-table";
import { unknownGameEvent } from "./unknown-game-event";
import { unknownGlobal } from "./unknown-global";
import { unknownMethod } from "./unknown-method";
import { unknownSpecial } from "./unknown-special";
import { unknownUnit } from "./unknown-unit";
import { unlinkedModifier } from "./unlinked-modifier";
import { unsetField } from "./unset-field";
import { unsetKey } from "./unset-key";
import { unsetVariable } from "./unset-variable";
import { unusedResult } from "./unused-result";
import { wrongArguments } from "./wrong-arguments";
import { wrongType } from "./wrong-type";

export const LUA_RULES: Rule[] = [
  constantCondition,
  definedTwice,
  dotForColon,
  luaSyntax,
  mayBeNil,
  missingArgument,
  missingFunction,
  missingLibrary,
  missingScript,
  misspeltCallback,
  modifierFunction,
  neverStarted,
  serverOnly,
  undeclaredNetTable,
  unknownGameEvent,
  unknownGlobal,
  unknownMethod,
  unknownSpecial,
  unknownUnit,
  unlinkedModifier,
  unsetField,
  unsetKey,
  unsetVariable,
  unusedResult,
  wrongArguments,
  wrongType,
];
