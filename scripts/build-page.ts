import { buildSync } from "esbuild";

/** The script and the style that each report carries inside itself. */
export function buildPage(): void {
  const shared = { bundle: true, minify: true, outdir: "dist", entryNames: "report-page" };
  for (const entry of ["main.tsx", "page.css"]) buildSync({ ...shared, entryPoints: [`src/report/page/${entry}`] });
}
