import { rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { buildSync } from "esbuild";
import { globSync } from "tinyglobby";

export const LIBRARIES = { index: "src/index.ts", testing: "src/testing.ts" };

/** A worker thread's entry is a file `name.thread.ts`, and becomes `dist/cli-name-thread.js`. */
function threadEntries(): Record<string, string> {
  const files = globSync("src/**/*.thread.ts");
  return Object.fromEntries(files.map((file) => [`cli-${basename(file, ".thread.ts")}-thread`, file]));
}

/** A host file for the browser stands in for Node's, where there is one. */
function buildBrowser(): void {
  const paths = { "#host/*": ["./src/host/*.browser.ts", "./src/host/*.node.ts"] };
  buildSync({
    bundle: true,
    platform: "neutral",
    target: "es2017",
    format: "esm",
    entryPoints: [LIBRARIES.index],
    outfile: "dist/browser.mjs",
    tsconfigRaw: { compilerOptions: { strict: true, baseUrl: ".", paths } },
  });
}

export function buildNode(): void {
  buildBrowser();
  // The names of the command's parts change with their content.
  for (const file of globSync("dist/cli*.js")) rmSync(file);
  const shared = { bundle: true, platform: "node", target: "node20", packages: "external", outdir: "dist" } as const;
  buildSync({ ...shared, entryPoints: LIBRARIES, format: "cjs", outExtension: { ".js": ".cjs" } });
  // Split, so that a command loads only the libraries that it uses.
  const command = {
    entryPoints: { cli: "src/cli/main.ts", ...threadEntries() },
    define: { __dirname: "import.meta.dirname" },
  };
  buildSync({ ...shared, ...command, format: "esm", splitting: true, chunkNames: "cli-[name]-[hash]" });
  // `import` and `require` share one copy, and so one registry of classes.
  for (const name of Object.keys(LIBRARIES)) writeFileSync(`dist/${name}.mjs`, `export * from "./${name}.cjs";\n`);
}
