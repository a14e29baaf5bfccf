import { appendFileSync, writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import { LIBRARIES } from "./build-node";
import { handleTypes } from "./handle-types";
import { readApi } from "./read-api";

export function buildTypes(): void {
  const declarations = generateDtsBundle(
    Object.values(LIBRARIES).map((filePath) => ({
      filePath,
      output: { noBanner: true, exportReferencedTypes: false },
    })),
    { preferredConfigPath: "tsconfig.json" },
  );
  Object.keys(LIBRARIES).forEach((name, index) => {
    // The marker has TypeScriptToLua call these functions with a dot.
    writeFileSync(`dist/${name}.d.cts`, `/** @noSelfInFile */\n\n${declarations[index]}`);
    writeFileSync(`dist/${name}.d.mts`, `export * from "./${name}.cjs";\n`);
  });
  appendFileSync("dist/testing.d.cts", handleTypes(readApi()));
}
