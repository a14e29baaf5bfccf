import { appendFileSync, writeFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { buildLua } from "./build-lua";
import { buildNode } from "./build-node";
import { buildOutline } from "./build-outline";
import { handleTypes } from "./handle-types";
import { readApi } from "./read-api";
import { unlessFresh } from "./stamp";

unlessFresh("build", ["src/**", "dist/**", "lua-out/**", "docs/api.md"], () => {
  buildNode();
  buildLua();
  const api = readApi();
  writeFileSync("dist/api.json", JSON.stringify(api));
  writeFileSync("dist/outline.json", JSON.stringify(buildOutline()));
  appendFileSync("dist/testing.d.cts", handleTypes(api));

  // Bundled, because the game looks for its files beside the bundle.
  buildSync({
    entryPoints: ["scripts/api-page.ts"],
    outfile: ".cache/api-page.cjs",
    bundle: true,
    platform: "node",
    packages: "external",
  });
  execFileSync(process.execPath, [".cache/api-page.cjs"]);
});
