import { describe, test } from "vitest";
import { NO_CORPUS, hasCorpus } from "./skips";

export * from "./corpus-files";

export function describeCorpus(name: string, define: () => void): void {
  describe(name, hasCorpus ? define : () => void test.skip(NO_CORPUS));
}
