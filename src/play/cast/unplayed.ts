// Scripts keep much on units, players and GameRules. A trial plays too little of a match for all that to be set.
import type { World } from "../../game/engine/world";
import { MadeUp, standIn } from "../../game/lua/stand-ins";
import { LuaTable } from "../../game/lua/table";
import { field } from "../../game/lua/values";
import type { ClassName } from "../../game/support/names";
import type { Family } from "./family";

const KEEPERS: ClassName[] = ["CDOTA_BaseNPC", "CDOTAPlayerController", "CDOTAGameRules"];
const REMEDY = 'Set it in the script that "setup" names in dotakv.json, or in a test of your own.';

/** The nil waits in the class, where a handle looks for what it lacks. */
function leaveNil({ vm }: World, name: string, nil: MadeUp | undefined): void {
  for (const keeper of KEEPERS.map((className) => field(vm.globals, className))) {
    if (keeper instanceof LuaTable && field(keeper, name) === undefined) vm.set(keeper, name, nil);
  }
}

/** From now on, a field that is read before the script that sets it has done so is owed to our staging. */
export function excuseUnsetFields(world: World, { index }: Family): void {
  for (const name of index.setFields()) {
    const cause = standIn(`our trying an ability before ${index.settersOf(name)[0]} has set the field ${name}`, REMEDY);
    leaveNil(world, name, new MadeUp(undefined, cause));
  }
}

/** No excuse holds for the fields that only this ability sets. */
export function expectOwnFields(world: World, family: Family, ability: string): void {
  const fields = family.mainScriptsOf(ability).flatMap((file) => family.index.fieldsSetIn(file));
  for (const name of fields) if (family.otherSetterOf(name, ability) === undefined) leaveNil(world, name, undefined);
}
