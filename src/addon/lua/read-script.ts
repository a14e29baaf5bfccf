import { classesOf } from "./classes";
import { newCode } from "./expressions";
import type { Code, Facts } from "./facts";
import { parseLua } from "./parse";
import { StatementReader } from "./statements";
import { outermost, spell } from "./values";

/** Lua refuses 200 levels, and 200 locals in one function. Our count of either is rough. */
const NEAR_LIMIT = 150;

function summarise(code: Code, isNearLimits: boolean): Facts {
  const facts: Facts = {
    ...code,
    isNearLimits,
    classes: classesOf(code),
    globalsSet: new Set(),
    globalsTested: new Set(),
    fieldsSet: new Set(),
    fieldsRead: new Set(),
  };
  for (const { base, name } of code.writes) {
    if (name !== undefined) (base ? facts.fieldsSet : facts.globalsSet).add(name);
  }
  for (const { fields } of code.tables) {
    for (const { name } of fields) if (name !== undefined) facts.fieldsSet.add(name);
  }
  for (const { name, use } of code.globalsRead) if (use === "tested") facts.globalsTested.add(name);
  for (const { name } of code.fieldReads) if (name !== undefined) facts.fieldsRead.add(name);
  for (const call of [...code.calls, ...code.otherCalls]) {
    call.inClass = outermost(call.context).owner;
    if (call.base === undefined || call.style === "local") continue;
    call.receiver = spell(call.base);
    facts.fieldsRead.add(call.name);
  }
  return facts;
}

/** What the script would have defined or loaded is not known, so every word and string in it may be. */
function ofBrokenScript(text: string, { index, message }: Error & { index?: number }): Facts {
  const facts = summarise(newCode(), false);
  facts.globalsSet = facts.fieldsSet = facts.fieldsRead = new Set(text.match(/\w+/g));
  for (const [, , string] of text.matchAll(/(["'])([^"'\r\n]*)\1/g)) facts.strings.set(string, 1);
  facts.syntaxError = {
    at: index ?? 0,
    message: index === undefined ? "the script is nested too deeply" : message.replace(/^\[\d+:\d+\] /, ""),
  };
  return facts;
}

export function factsOf(text: string): Facts {
  try {
    const reader = new StatementReader();
    reader.readBlock(parseLua(text).body);
    return summarise(reader.code, reader.greatestDepth > NEAR_LIMIT || reader.mostLocals > NEAR_LIMIT);
  } catch (thrown) {
    return ofBrokenScript(text, thrown as Error);
  }
}
