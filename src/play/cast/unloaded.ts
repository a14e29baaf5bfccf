// An addon may keep a part of itself switched off. That part's abilities are still tried, but not blamed for missing it.
import { excuseNames } from "../../game/engine/excuses";
import type { World } from "../../game/engine/world";
import { standIn } from "../../game/lua/stand-ins";
import { field } from "../../game/lua/values";
import type { ScriptIndex } from "../script-index";

const REMEDY = 'Require it in the script that "setup" names in dotakv.json.';

/** Once the addon has started: the globals of each script that it requires somewhere, and has not so far. */
export function excuseUnloaded(world: World, index: ScriptIndex): void {
  for (const file of index.required()) {
    const unset = index.globalsOf(file).filter((name) => field(world.vm.globals, name) === undefined);
    if (unset.length > 0)
      excuseNames(world, unset, standIn(`our trying an ability although this game has not loaded ${file}`, REMEDY));
  }
}
