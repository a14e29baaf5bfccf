// The file that a mention names.
import { pathBeside } from "../../kv/includes";
import { scriptPaths } from "../files";
import type { AddonNames } from "./addon-names";
import type { Mention } from "./mention";

export function fileNamedBy(
  names: AddonNames,
  { kind, name, file }: Pick<Mention, "kind" | "name" | "file">,
): string | undefined {
  if (kind === "neighbour") return names.find(pathBeside(file, name));
  if (names.addon === undefined) return undefined;
  if (kind === "script") {
    const [slashed, dotted] = scriptPaths(name);
    return names.find(`${names.addon}/${slashed}`) ?? names.find(`${names.addon}/${dotted}`);
  }
  return kind === "file" ? names.find(pathBeside(`${names.addon}/addoninfo.txt`, name)) : undefined;
}
