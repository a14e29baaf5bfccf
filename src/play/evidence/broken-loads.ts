// An error that ends a script's top level leaves all that comes after it undefined. That one is to be mended first.
import { brokenLoadOf } from "../../game/engine/excuses";
import type { World } from "../../game/engine/world";
import type { LuaError } from "../../game/lua/lua-error";
import type { Doubt } from "./doubt";
import type { Setter, Setters } from "./setters";

const REFUSED_CALL = /: (\w+)(?: called with \d+ arguments|: argument \d+ must be)/;

/** A top level that has not run here does not run in any game, unless an error has kept it from that. */
export function doubtOfTopLevel(
  world: World,
  error: LuaError,
  name: string,
  { file, line, kind }: Setter,
): Doubt | undefined {
  const broken = brokenLoadOf(world, error.isOnClient, file);
  if (broken === undefined || broken === error || kind === "constructor") return undefined;
  const [place] = broken.calls;
  return {
    reason: `${name} is set at ${file}:${line}, which the error at ${place.file}:${place.line} may have kept from loading`,
  };
}

/** An addon may put a function of its own, with other parameters, in the place of the engine's. */
export function doubtOfRefusal(world: World, error: LuaError, setters: Setters): Doubt | undefined {
  const name = REFUSED_CALL.exec(error.message)?.[1];
  if (name === undefined || brokenLoadOf(world, error.isOnClient) === undefined) return undefined;
  const setter = [...setters.of(name, "")].find(
    ({ functionLine, kind, receiver = "" }) => functionLine === 0 && (kind === "global" || /^C_?[A-Z]/.test(receiver)),
  );
  return setter && doubtOfTopLevel(world, error, name, setter);
}
