import { rmSync, writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import { buildSync } from "esbuild";

const LIBRARIES = { index: "src/index.ts", testing: "src/game/index.ts" };

export function buildNode(): void {
  rmSync("dist", { recursive: true, force: true });
  const shared = { bundle: true, platform: "node", target: "node20", packages: "external", outdir: "dist" } as const;
  buildSync({ ...shared, entryPoints: LIBRARIES, format: "cjs", outExtension: { ".js": ".cjs" } });
  // Split, so that a command loads only the libraries that it uses.
  const command = { entryPoints: { cli: "src/cli/main.ts" }, define: { __dirname: "import.meta.dirname" } };
  buildSync({ ...shared, ...command, format: "esm", splitting: true, chunkNames: "cli-[name]-[hash]" });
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
    // `import` and `require` share one copy, and so one registry of classes.
    for (const extension of ["mjs", "d.mts"])
      writeFileSync(`dist/${name}.${extension}`, `export * from "./${name}.cjs";\n`);
  });
}
