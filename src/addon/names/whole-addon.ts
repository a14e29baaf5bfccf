// What only a reading of the whole addon tells. That takes too long for a hover or a completion, which do without it.
import { posix } from "node:path";
import { Addon } from "../addon";
import { AddonOnDisk } from "../disk";
import { panoramaNames } from "../panorama/names";
import { readPanorama } from "../panorama/panorama";
import type { AddonSource } from "../panorama/source";
import { Scripts } from "../scripts";
import type { AddonNames } from "./addon-names";
import type { Mention } from "./mention";

function sourceOf(names: AddonNames, folder: string): AddonSource {
  const { disk, cache } = names;
  return names.remember("source", () => {
    const addon = new Addon(AddonOnDisk.of(disk, folder));
    return { addon, scripts: new Scripts(addon, cache), disk, cache };
  });
}

/** The names that join the interface to the addon, as the reader of Panorama finds them: through wrappers too. */
export function interfaceMentions(names: AddonNames): Mention[] {
  const folder = names.addon;
  if (folder === undefined) return [];
  return names.remember("interface", () => {
    const source = sourceOf(names, folder);
    const found: (Omit<Mention, "file"> & { path: string })[] = panoramaNames(source);
    for (const { address, target } of readPanorama(source)?.references ?? []) {
      if (target.status === "own") found.push({ ...address.span, kind: "file", name: target.path, role: "use" });
    }
    return found.map(({ path, ...mention }) => ({ ...mention, file: posix.join(folder, path) }));
  });
}

/** Whether the file is a script that nothing loads, such as a draft or a backup. */
export function isDeadScript(names: AddonNames, file: string): boolean {
  if (names.addon === undefined || names.file(file).format !== "lua") return false;
  const { scripts } = sourceOf(names, names.addon);
  const script = scripts.all.get(posix.relative(names.addon, file).toLowerCase());
  return script !== undefined && !scripts.reachable.has(script);
}
