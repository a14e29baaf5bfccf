import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { json } from "dotakv";
import { expect, test } from "vitest";
import { corpusFiles, describeCorpus } from "../support/corpus";
import { RUNTIMES, printedBy } from "../support/evaluate";

function outcomeOf(file: string): string {
  try {
    return json.stringify(json.parse(readFileSync(file)));
  } catch (thrown) {
    expect(thrown, file).toHaveProperty("line");
    return "refused";
  }
}

describeCorpus("JSONTestSuite", () => {
  const files = () => corpusFiles("json/[yn]_*.json");

  test("Node accepts each y_ file and refuses each n_ file", () => {
    expect(files().length).toBeGreaterThan(250);
    expect(files().filter((file) => (outcomeOf(file) === "refused") !== basename(file).startsWith("n_"))).toEqual([]);
  });

  test.for(RUNTIMES)("%s agrees", (runtime, context) => {
    const source = `for _, path in ipairs({ ... }) do
      local accepted, value = pcall(dotakv.json.parse, read(path))
      print(accepted and dotakv.json.stringify(value) or value.line and "refused")
    end`;
    expect(printedBy(context, runtime, source, files()).split("\n").slice(0, -1)).toEqual(files().map(outcomeOf));
  });
});
