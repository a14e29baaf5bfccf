import type { Addon } from "../addon";
import type { Disk } from "../disk";
import type { FileCache } from "../file-cache";
import type { Scripts } from "../scripts";

/** An addon as it is now, unsaved texts included, and where to keep what was worked out from each file. */
export interface AddonSource {
  addon: Addon;
  scripts: Scripts;
  disk: Disk;
  cache: FileCache;
}

/** What `read` makes of a file, once for each text that it has. `path` is from the addon's game folder. */
export function readCached<Value>(
  source: AddonSource,
  kind: string,
  path: string,
  read: (text: string) => Value,
): Value {
  const file = source.addon.files.root + path;
  const text = source.disk.text(file) ?? "";
  return source.cache.get(kind, file, text, () => read(text));
}

/** What `make` gave in the last check, if that was from these very parts. So an edit of one side costs the other nothing. */
export function keptWhileSame<Value>(
  { addon, cache }: AddonSource,
  kind: string,
  parts: object[],
  make: () => Value,
): Value {
  const slot = cache.get<{ last?: { parts: object[]; value: Value } }>(kind, addon.files.root, "", () => ({}));
  const isSame =
    slot.last?.parts.length === parts.length && slot.last.parts.every((part, index) => part === parts[index]);
  if (slot.last === undefined || !isSame) slot.last = { parts, value: make() };
  return slot.last.value;
}
