import type { Rule } from "../rule";
import { cssSyntax } from "./css-syntax";
import { cssUnknownProperty } from "./css-unknown-property";
import { cssUnknownValue } from "./css-unknown-value";
import { jsSyntax } from "./js-syntax";
import { jsUnknownGlobal } from "./js-unknown-global";
import { jsUnknownMember } from "./js-unknown-member";
import { listenerArguments } from "./listener-arguments";
import { missingImage } from "./missing-image";
import { missingInclude } from "./missing-include";
import { missingSnippet } from "./missing-snippet";
import { missingToken } from "./missing-token";
import { unheardEvent } from "./unheard-event";
import { unknownHandler } from "./unknown-handler";
import { unknownMap } from "./unknown-map";
import { unknownNetTable } from "./unknown-net-table";
import { unknownPanelId } from "./unknown-panel-id";
import { unknownPanelType } from "./unknown-panel-type";
import { unmarkedToken } from "./unmarked-token";
import { unsentEvent } from "./unsent-event";
import { unsentField } from "./unsent-field";
import { unwrittenNetTable } from "./unwritten-net-table";
import { xmlSyntax } from "./xml-syntax";

export const PANORAMA_RULES: Rule[] = [
  xmlSyntax,
  missingInclude,
  missingImage,
  missingSnippet,
  unknownHandler,
  unknownPanelType,
  jsSyntax,
  jsUnknownGlobal,
  jsUnknownMember,
  unknownPanelId,
  cssSyntax,
  cssUnknownProperty,
  cssUnknownValue,
  unheardEvent,
  unsentEvent,
  unsentField,
  listenerArguments,
  unknownNetTable,
  unwrittenNetTable,
  missingToken,
  unmarkedToken,
  unknownMap,
];
