import { basename, dirname } from "node:path";
import type { Addon } from "../addon/addon";

/** Its folder's name, or the one above where that is only `game`. */
export function addonName({ files: { root } }: Addon): string {
  return basename(root).toLowerCase() === "game" ? basename(dirname(root)) : basename(root);
}
