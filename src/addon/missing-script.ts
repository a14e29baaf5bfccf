// Why a script is not there, where there is more to say than that it is missing.
import { type AddonFiles, scriptPaths } from "./files";
import { findTypeScript } from "./source-maps";

/** Nothing for a script that simply does not exist. */
export function whyMissing(files: AddonFiles, name: string): string | undefined {
  const paths = scriptPaths(name);
  if (paths.some((path) => files.isOutOfBounds(path))) {
    return `the script '${name}' is behind a link that leads out of the project, and is not read; put the file itself there`;
  }
  const source = paths[0].includes("..") ? undefined : findTypeScript(files, paths[0]);
  if (source === undefined) return undefined;
  return `the script '${name}' has not been compiled: compile the TypeScript (${source.replace(/^(\.\.\/)+/, "")}) first, with npm run build or npx tstl`;
}
