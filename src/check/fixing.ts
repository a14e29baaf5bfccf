// Makes the fixes that need nobody's choice.
import type { Disk } from "../addon/disk";
import { addTo } from "../addon/groups";
import { type InputOptions, readKeepingBytes } from "../addon/input-file";
import { toLuaString } from "../addon/lua-strings";
import type { SpannedFinding, TextEdit } from "../findings/finding";
import { BYTE_ORDER_MARK, storeLike } from "../text/source";

export interface Fixed {
  editCount: number;
  /** The new content of each file that has changed. */
  files: Map<string, Uint8Array>;
}

function sureEdits(findings: SpannedFinding[]): Map<string, TextEdit[]> {
  const edits = new Map<string, TextEdit[]>();
  const made = new Set<string>();
  for (const { fixes, cause, rule } of findings) {
    if (fixes.length !== 1 || fixes[0].isGuess) continue;
    for (const edit of fixes[0].edits) {
      // What is added for one finding of a cause serves the others too.
      const isAddition = edit.start === edit.end && cause !== undefined;
      const key = isAddition ? `${rule} ${cause}` : `${edit.file} ${edit.start} ${edit.text}`;
      if (!made.has(key)) addTo(edits, edit.file, edit);
      made.add(key);
    }
  }
  return edits;
}

/** Of edits that overlap, only the first. An empty text gets one, since each is written to be the whole of a new file. */
function compatible(edits: TextEdit[], text: string): TextEdit[] {
  const kept: TextEdit[] = [];
  for (const edit of edits.toSorted((one, other) => one.start - other.start)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  }
  return text === "" ? kept.slice(0, 1) : kept;
}

function edited(text: string, edits: TextEdit[]): string {
  const parts = edits.map((edit, index) => text.slice(index === 0 ? 0 : edits[index - 1].end, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end);
}

/** Each file keeps its encoding, its byte-order mark and every byte outside the edits. Nothing is written. */
export function applyFixes(findings: SpannedFinding[], disk: Disk, options: InputOptions): Fixed {
  const fixed: Fixed = { editCount: 0, files: new Map() };
  for (const [name, all] of sureEdits(findings)) {
    const text = disk.text(name) ?? "";
    const { source } = readKeepingBytes({ name, bytes: disk.bytes(name) ?? new Uint8Array() }, options);
    // In a code page with wide characters, the rules for KV count offsets in two ways.
    if (source.text.length !== text.length && !/\.lua$/i.test(name)) continue;
    const edits = compatible(all, text);
    const mended = edited(text, edits);
    const isUtf16 = source.encoding.startsWith("utf-16");
    fixed.files.set(
      name,
      isUtf16 ? storeLike(source, mended) : toLuaString(source.hasMark ? BYTE_ORDER_MARK + mended : mended),
    );
    fixed.editCount += edits.length;
  }
  return fixed;
}
