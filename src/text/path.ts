import { spellNumber } from "#host/number";
import { describeValue } from "#host/table";
import { FIRST, codeAt } from "#host/text";
import { isDigit, isWordChar } from "./chars";
import { isFiniteNumber } from "./numbers";
import { endOf, excerpt, skipWhile } from "./strings";

function spellStep(key: unknown, isFirst: boolean): string {
  if (typeof key === "number" && isFiniteNumber(key)) return `[${spellNumber(key)}]`;
  if (typeof key === "number") return key > 0 ? "[inf]" : "[-inf]";
  if (typeof key === "boolean") return key ? "[true]" : "[false]";
  if (typeof key !== "string") return `[${describeValue(key)}]`;
  const isName = key !== "" && key.length <= 60 && skipWhile(key, FIRST, isWordChar) === endOf(key);
  if (!isName || isDigit(codeAt(key, FIRST))) return `[${excerpt(key)}]`;
  return isFirst ? key : "." + key;
}

/** `players[3].hero`. List items count from 1 on every runtime, as in the files. */
export function spellPath(keys: unknown[]): string {
  const steps: string[] = [];
  for (let index = 0; index < keys.length; index++) {
    if (index < 20 || index >= keys.length - 20) steps.push(spellStep(keys[index], index === 0));
    else if (index === 20) steps.push("..");
  }
  return steps.join("");
}
