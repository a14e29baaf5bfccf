import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import { buildSync } from "esbuild";

/** Runs a script that imports the product's code, which looks for its data files one folder above its bundle. */
export function runBundled(script: string): void {
  const outfile = `.cache/${basename(script, ".ts")}.cjs`;
  buildSync({ entryPoints: [script], outfile, bundle: true, platform: "node", packages: "external" });
  execFileSync(process.execPath, [outfile], { stdio: "inherit" });
}
