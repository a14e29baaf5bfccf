// Turns the table that LoadKeyValues gives back into text for the one reader of saves.
import { type Table, describeValue, isPlain } from "#host/table";
import { lowerAscii } from "#host/text";
import { MAX_DEPTH } from "../host/limits";
import { keysOf } from "../text/shapes";
import { split } from "../text/strings";
import { enter, finish, newWriter, put, refusal } from "../text/writer";
import { ROOT } from "./format";
import { spellAnyNumber } from "./spelling";

function quoted(token: string): string {
  return `"${split(token, '"').join("~22")}"`;
}

export function textOfEngineTable(loaded: Table): string {
  const writer = newWriter();

  const writeEntry = (name: string, value: unknown, depth: number): void => {
    writer.keys[depth] = name;
    put(writer, quoted(name));
    if (typeof value === "string") put(writer, quoted(value));
    else if (typeof value === "number" && Math.abs(value / 1) > 2 ** 31) {
      // No save has such a token, so it was typed by hand.
      throw refusal(writer, depth + 1, "damaged", "the engine has rounded this number; put = or ' before it");
    } else if (typeof value === "number") put(writer, quoted(spellAnyNumber(value)));
    else if (typeof value === "boolean") put(writer, value ? '"true"' : '"false"');
    else if (!isPlain(value)) throw refusal(writer, depth + 1, "damaged", `KV cannot hold ${describeValue(value)}`);
    else {
      enter(writer, value, depth, MAX_DEPTH);
      put(writer, "{");
      const keys = keysOf(value);
      // A newer format must be known as such before anything else in it is refused.
      const isVersion = (key: unknown) => depth === 0 && lowerAscii(`${key as string}`) === "version";
      for (const key of keys) if (isVersion(key)) writeEntry("version", value[key], 1);
      for (const key of keys) if (!isVersion(key)) writeEntry(lowerAscii(`${key}`), value[key], depth + 1);
      put(writer, "}");
    }
  };

  // What kv.parse gives still has the root's name.
  writeEntry(ROOT, keysOf(loaded).length === 1 && isPlain(loaded[ROOT]) ? loaded[ROOT] : loaded, 0);
  return finish(writer);
}
