// A trial plays no lobby, and little of a match. So much that the addon's scripts would have stored by then is nil.
import { serverScopes } from "../../game/engine/scopes";
import { stagingOf } from "../../game/engine/staging";
import type { World } from "../../game/engine/world";
import type { Ability } from "../../game/entities/records";
import { LClosure } from "../../game/lua/fengari";
import { MadeUp, standIn } from "../../game/lua/stand-ins";
import { LuaTable } from "../../game/lua/table";
import { entriesOf, field, isHandled } from "../../game/lua/values";
import type { ClassName } from "../../game/support/names";
import type { Family } from "./family";

const KEEPERS: ClassName[] = ["CDOTA_BaseNPC", "CDOTAPlayerController", "CDOTAGameRules"];
const REMEDY = 'Set it in the script that "setup" names in dotakv.json, or in a test of your own.';
const UNPLAYED = standIn("our trying an ability with no lobby and no match before it", REMEDY);
/** As in `GameRules.Mode.players`. */
const DEEPEST_STORE = 2;

/** The nil waits in the class, where a handle looks for what it lacks. */
function leaveNil({ vm }: World, name: string, nil: MadeUp | undefined): void {
  for (const keeper of KEEPERS.map((className) => field(vm.globals, className))) {
    if (keeper instanceof LuaTable && field(keeper, name) === undefined) vm.set(keeper, name, nil);
  }
}

/** A table itself, or the locals of its script that a function holds. */
function tablesOf(value: unknown): LuaTable[] {
  const held = value instanceof LClosure ? value.upvals.map((slot) => slot.value) : [value];
  // A function also holds its script's globals, which have a metatable unless they are `_G`.
  return held.filter((each) => each instanceof LuaTable).filter((table) => table === value || table.metatable === null);
}

/** The tables that the game mode has made, and left empty for the match to fill. */
function emptyTablesIn(table: LuaTable, depth: number, seen: Set<LuaTable>): LuaTable[] {
  if (seen.has(table)) return [];
  seen.add(table);
  const entries = entriesOf(table);
  if (entries.length === 0) return table.metatable === null ? [table] : [];
  if (depth === 0) return [];
  return entries.flatMap(([, value]) => tablesOf(value).flatMap((inner) => emptyTablesIn(inner, depth - 1, seen)));
}

/** Once the addon has started, and again once its match has. */
export function excuseEmptyTables(world: World): void {
  const rules = field(world.vm.globals, "GameRules");
  const roots = [isHandled(rules) ? world.vm.handleOf(rules) : undefined, ...serverScopes(world)];
  const seen = new Set<LuaTable>();
  for (const root of roots) {
    for (const table of root ? emptyTablesIn(root, DEEPEST_STORE, seen) : []) table.standIn ??= UNPLAYED;
  }
}

/** Once the addon has started. From then on, such a nil is owed to our staging. */
export function excuseUnplayed(world: World, { index }: Family): void {
  const { vm } = world;
  stagingOf(world).setUp = UNPLAYED;
  excuseEmptyTables(world);
  for (const [name, [file]] of index.globalsSetLater()) {
    const cause = standIn(`our trying an ability before ${file} has set the global ${name}`, REMEDY);
    if (field(vm.globals, name) === undefined) vm.set(vm.globals, name, new MadeUp(undefined, cause));
  }
  const ofOthers = index.setFields().map((name) => [name, index.settersOf(name)[0]]);
  for (const [name, file] of [...ofOthers, ...index.fieldsOfUnitMethods()]) {
    const cause = standIn(`our trying an ability before ${file} has set the field ${name}`, REMEDY);
    leaveNil(world, name, new MadeUp(undefined, cause));
  }
}

/** No excuse holds for the fields and globals that only this ability sets. */
export function expectOwnFields(world: World, family: Family, ability: string): void {
  const { vm } = world;
  const own = family.mainScriptsOf(ability);
  for (const [name, files] of family.index.globalsSetLater()) {
    const isOwn = files.every((file) => own.includes(file));
    if (isOwn && field(vm.globals, name) === undefined) vm.set(vm.globals, name, undefined);
  }
  const fields = own.flatMap((file) => family.index.fieldsSetIn(file));
  for (const name of fields) if (family.otherSetterOf(name, ability) === undefined) leaveNil(world, name, undefined);
}

/** For an ability beside the one that is tried: the fields that its script sets on itself, and has not so far. */
export function excuseFieldsOf(sibling: Ability, family: Family, tried: string): void {
  const { vm } = sibling.world;
  const handle = vm.handleOf(sibling);
  const nil = new MadeUp(undefined, standIn(`our trying ${tried} before ${sibling.name}`, REMEDY));
  for (const name of family.mainScriptsOf(sibling.name).flatMap((file) => family.index.ownFieldsSetIn(file))) {
    if (field(handle, name) === undefined) vm.set(handle, name, nil);
  }
}
