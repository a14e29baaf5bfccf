import { kindOfFile } from "../../addon/file-kinds";
import type { NamedFile } from "../../addon/names/named-file";
import type { TextEdit } from "../../findings/finding";
import { layOut } from "../../kv/format";

/** What `fmt` would change. As `fmt` does, it leaves other formats alone, and throws a failure for broken KV. */
export function formattingOf({ path: file, text }: NamedFile): TextEdit[] {
  if (kindOfFile(file, text) !== "kv") return [];
  const laidOut = layOut({ text, file });
  return laidOut === text ? [] : [{ file, start: 0, end: text.length, text: laidOut }];
}
