import { readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** The code is bundled straight into dist/; tests also run it from src/addon. */
export const PACKAGE_ROOT = join(__dirname, basename(__dirname) === "addon" ? "../.." : "..");

export function readPackageJson<T>(path: string): T {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, path), "utf8")) as T;
}
