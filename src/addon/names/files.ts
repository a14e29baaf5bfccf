// The file that a mention names.
import { pathBeside } from "../../kv/includes";
import { SCRIPTS } from "../files";
import type { AddonNames } from "./addon-names";
import type { Mention } from "./mention";

function findScript(names: AddonNames, folder: string, name: string): string | undefined {
  const bare = name
    .replaceAll("\\", "/")
    .replace(/^\/*(scripts\/vscripts\/)?/i, "")
    .replace(/\.lua$/i, "");
  return names.find(`${folder}${bare.replaceAll(".", "/")}.lua`) ?? names.find(`${folder}${bare}.lua`);
}

export function fileNamedBy(
  names: AddonNames,
  { kind, name, file }: Pick<Mention, "kind" | "name" | "file">,
): string | undefined {
  if (kind === "neighbour") return names.find(pathBeside(file, name));
  if (names.addon === undefined) return undefined;
  if (kind === "script") return findScript(names, `${names.addon}/${SCRIPTS}`, name);
  return kind === "file" ? names.find(pathBeside(`${names.addon}/addoninfo.txt`, name)) : undefined;
}
