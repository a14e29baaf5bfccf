import { relative } from "node:path";

/** The path from `folder` to `file`, the same on every system. */
export function pathIn(folder: string, file: string): string {
  return relative(folder, file).replaceAll("\\", "/");
}
