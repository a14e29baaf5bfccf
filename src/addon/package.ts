import { readFileSync } from "node:fs";
import { join } from "node:path";

/** All the code is bundled straight into dist/. */
export const PACKAGE_ROOT = join(__dirname, "..");

export function readPackageJson<T>(path: string): T {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, path), "utf8")) as T;
}
