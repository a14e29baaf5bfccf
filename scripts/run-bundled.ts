import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";

/** Runs a script that imports the product's code, which looks for its data files one folder above its bundle. */
export function runBundled(script: string, parameters: string[] = []): void {
  const outfile = `.cache/${script.replace(/\W+/g, "-")}.cjs`;
  buildSync({ entryPoints: [script], outfile, bundle: true, platform: "node", packages: "external" });
  execFileSync(process.execPath, [outfile, ...parameters], { stdio: "inherit" });
}
