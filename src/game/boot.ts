// Makes a Lua state into Lua 5.1, with the addon's scripts to require.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../addon/package";
import type { AddonFiles } from "./engine/files";
import { seededRandom } from "./engine/random";
import { BIT, formatNumber } from "./vm/numbers";
import { mapPlaces } from "./vm/places";
import type { LiveTable, Vm } from "./vm/vm";

export function boot(
  vm: Vm,
  files: AddonFiles,
  print: (line: string) => void,
  seed: number,
  hasIo: boolean,
): LiveTable {
  const scripts = new Set<string>();
  let random = seededRandom(-seed);
  const findScript = (name: string) => {
    const bare = name.replace(/\.lua$/i, "").replace(/^scripts[\\/]vscripts[\\/]/i, "");
    const path = `scripts/vscripts/${bare.replace(/[.\\]/g, "/")}.lua`;
    const source = files.text(path)?.replace(/^\ufeff/, "");
    if (source !== undefined) scripts.add(path);
    return source === undefined ? undefined : { path, source };
  };
  const native = {
    print,
    formatNumber,
    findScript,
    shield: (fn: unknown) => vm.shield(fn),
    readFile: (path: string) => files.bytes(path),
    writeFile: (path: string, content: string) => files.write(path, content),
    random: () => random(),
    seed: (value: number) => void (random = seededRandom(value)),
  };
  vm.mapPlaces = (text) => mapPlaces(text, files, scripts);
  const globals = vm.call(vm.compile(Buffer.from("return _G"), "=dotakv")) as LiveTable;
  globals.bit = BIT;
  const prelude = vm.call(vm.compile(readFileSync(join(PACKAGE_ROOT, "dist/prelude.lua")), "=dotakv"));
  vm.call(vm.call(vm.index, prelude, "install"), native, hasIo);
  return globals;
}
