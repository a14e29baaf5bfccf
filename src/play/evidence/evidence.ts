// Traces an error back to its nil or its removed entity, and says what speaks against blaming the addon.
import type { World } from "../../game/engine/world";
import type { Code } from "../../game/lua/internals";
import type { LuaError } from "../../game/lua/lua-error";
import { Answered, Missing, Returned, Written } from "../../game/lua/nil-origins";
import { Stopped, UseAfterRemoval } from "../../game/lua/values";
import { placeholdersOf } from "../../game/match/map/placeholders";
import { doubtOfAnswer } from "./answers";
import { fileOf, givesValues, hasLiteralKey, isReturned, variableSetElsewhere } from "./bytecode";
import type { Doubt } from "./doubt";
import { Loading } from "./loading";
import { doubtOfEntry } from "./missing-entries";
import { MissingNames } from "./missing-names";
import { doubtOfRemoval } from "./removals";
import { Setters } from "./setters";

function doubtOfResult(code: Code): Doubt | undefined {
  const file = fileOf(code);
  if (file === undefined || !givesValues(code)) return undefined;
  const reason = `the function at ${file}:${code.linedefined} gave nil here, and may give a value in a real game`;
  return { reason };
}

function doubtOfWritten(written: Written): Doubt | undefined {
  const { code, at } = written;
  const name = variableSetElsewhere(written);
  const file = fileOf(code);
  if (name === undefined || file === undefined) return isReturned(written) ? doubtOfResult(code) : undefined;
  const reason = `${name} is nil since ${file}:${code.lineinfo[at]}, and a real game may reach a line that sets it`;
  return { reason };
}

/** Placeholders do not run out, so a script that follows a chain of them may never reach its end. */
function doubtOfStop(world: World): Doubt | undefined {
  const [name] = placeholdersOf(world);
  return name === undefined
    ? undefined
    : { reason: `the loop may end on the real map, which has no placeholder such as ${name}` };
}

export class Evidence {
  private readonly setters: Setters;
  private readonly loading: Loading;
  private readonly names: MissingNames;

  constructor(private readonly world: World) {
    this.setters = new Setters(world.addon.files);
    this.loading = new Loading(world, this.setters);
    this.names = new MissingNames(world, this.setters, this.loading);
  }

  doubtOf(error: LuaError): Doubt | undefined {
    const { world, setters, loading } = this;
    const { nil, thrown } = error;
    if (thrown instanceof UseAfterRemoval) return doubtOfRemoval(world, error, thrown.object, setters);
    if (thrown instanceof Stopped) return doubtOfStop(world);
    if (nil instanceof Missing) return this.doubtOfMissing(error, nil);
    if (nil instanceof Answered) return doubtOfAnswer(world, nil);
    if (nil instanceof Written) return doubtOfWritten(nil);
    return nil instanceof Returned ? doubtOfResult(nil.code) : loading.doubtOfRefusal(error);
  }

  private doubtOfMissing(error: LuaError, missing: Missing): Doubt | undefined {
    const { code, key } = missing;
    const file = fileOf(code);
    if (file === undefined) return undefined;
    const isName = typeof key === "string" && hasLiteralKey(missing);
    return isName ? this.names.doubtOf(error, { missing, name: key, file }) : doubtOfEntry(this.world, error, missing);
  }
}
