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
