// What may be typed at a place: the names of the kind that belongs there, or in KV a key or a constant.
import type { AddonNames } from "../../addon/names/addon-names";
import type { Mention, NameKind } from "../../addon/names/mention";
import { kindAskedInPanorama } from "../../addon/names/panorama-words";
import { kvCompletionAt } from "./kv-completion";
import { suggestionsFor } from "./name-suggestions";
import type { Completion } from "./suggestion";
import { wordAround } from "./word";

/** A word may be anything, and a path is not completed. */
const NOT_COMPLETED: NameKind[] = ["word", "script", "neighbour", "file"];

function askedAt(names: AddonNames, path: string, offset: number): Mention | undefined {
  const { format, text } = names.file(path);
  if (format !== "panorama") return names.mentionAt(path, offset);
  const { start, end, text: name } = wordAround(text, offset);
  const kind = kindAskedInPanorama(text, start);
  return kind && { file: path, kind, name, role: "use", start, end };
}

export function completionAt(names: AddonNames, path: string, offset: number): Completion | undefined {
  const file = names.file(path);
  const asked = askedAt(names, path, offset);
  // A name that is being defined is new, but a listener names an event that is sent elsewhere.
  const isUse = asked?.role === "use" || asked?.kind === "event";
  if (asked && isUse && !NOT_COMPLETED.includes(asked.kind)) {
    // A string whose quote is still open runs to the end of its line, and only the word is to be replaced.
    const word = wordAround(file.text, offset);
    const start = Math.max(word.start, asked.start);
    return { start, end: Math.min(word.end, asked.end), suggestions: suggestionsFor(names, asked) };
  }
  return file.format === "kv" ? kvCompletionAt(file, offset) : undefined;
}
