import { readFileSync } from "node:fs";
import { kv3 } from "dotakv";
import { expect, test } from "vitest";
import { corpusFiles, describeCorpus, isKv3Addon } from "../support/corpus";
import { RUNTIMES, printedBy } from "../support/evaluate";

describeCorpus("KV3 files", () => {
  const files = () => [
    ...corpusFiles("valve-key-value/kv3/*.kv3"),
    ...corpusFiles("addons/**/*.txt").filter(isKv3Addon),
  ];
  const rewrite = (file: string) => kv3.stringify(kv3.parse(readFileSync(file), { file }));

  test("each survives a round trip", () => {
    expect(files().length).toBeGreaterThan(40);
    for (const file of files()) {
      expect(kv3.parse(rewrite(file)), file).toEqual(kv3.parse(readFileSync(file)));
      expect(kv3.stringify(kv3.parse(rewrite(file))), file).toBe(rewrite(file));
    }
  });

  test.for(RUNTIMES)("%s writes the same", (runtime, context) => {
    const source = "for _, path in ipairs({ ... }) do print(dotakv.kv3.stringify(dotakv.kv3.parse(read(path)))) end";
    expect(printedBy(context, runtime, source, files())).toBe(files().map(rewrite).join("\n") + "\n");
  });
});
