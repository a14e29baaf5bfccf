import { existsSync } from "node:fs";
import { describe, test } from "vitest";
import { CORPUS } from "./corpus-files";

export * from "./corpus-files";

export function describeCorpus(name: string, define: () => void): void {
  describe(name, existsSync(CORPUS) ? define : () => void test.skip("../shared/corpus is absent"));
}
