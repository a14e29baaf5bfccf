import { isFailure } from "#host/error";
import { kindOfFile } from "../../addon/file-kinds";
import type { NamedFile } from "../../addon/names/named-file";
import type { TextEdit } from "../../findings/finding";
import { layOut } from "../../kv/format";

/** What `fmt` would change. As `fmt` does, it leaves other formats and broken KV alone. */
export function formattingOf({ path: file, text }: NamedFile): TextEdit[] {
  if (kindOfFile(file, text) !== "kv") return [];
  try {
    const laidOut = layOut({ text, file });
    return laidOut === text ? [] : [{ file, start: 0, end: text.length, text: laidOut }];
  } catch (thrown) {
    // A diagnostic says what is wrong, and an error here would pop up at every save.
    if (isFailure(thrown)) return [];
    throw thrown;
  }
}
