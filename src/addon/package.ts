import { readFileSync } from "node:fs";
import { join } from "node:path";

/** All the code is bundled straight into dist/. */
export const PACKAGE_ROOT = join(__dirname, "..");

export function readPackageJson<T>(path: string): T {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, path), "utf8")) as T;
}

export interface DotaClass {
  base?: string;
  /** The global that holds its one instance. */
  instance?: string;
  methods: string[];
}

/** What scripts/build-dota-data.ts takes from ModDota's dump of the game. */
export interface DotaData {
  constants: Record<string, number>;
  /** Names that only KV files use. */
  kvConstants: string[];
  functions: string[];
  classes: Record<string, DotaClass>;
}

let dotaData: DotaData | undefined;

export function readDotaData(): DotaData {
  return (dotaData ??= readPackageJson<DotaData>("dist/dota.json"));
}
