// Dota's API in lua-language-server's annotations, which the build writes.
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { PACKAGE_ROOT } from "../addon/package";

const BUILT = join(PACKAGE_ROOT, "dist/definitions");

/** From where each file belongs under `folder` to where the package has it. */
export function definitionFiles(folder: string): Map<string, string> {
  return new Map(readdirSync(BUILT).map((name) => [posix.join(folder, "dota", name), join(BUILT, name)]));
}
