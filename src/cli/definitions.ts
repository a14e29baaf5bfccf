import { mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { definitionFiles } from "../editor/lua-definitions";
import { nativePath } from "./input";
import { writeOutput } from "./output";

export function run(given = "types"): boolean {
  const folder = nativePath(given).replaceAll("\\", "/");
  for (const [path, source] of definitionFiles(folder)) {
    mkdirSync(dirname(path), { recursive: true });
    writeOutput(path, readFileSync(source));
    console.log(`wrote ${path}`);
  }
  const settings = { "runtime.version": "LuaJIT", "workspace.library": [folder] };
  console.log(`\nlua-language-server finds them with this in .luarc.json:\n${JSON.stringify(settings, null, 2)}`);
  return true;
}
