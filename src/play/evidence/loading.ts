// A name that a script's top level sets is missing in every game, unless a real one would have loaded that script.
import type { Load } from "../../addon/lua/script";
import { isTopLevel } from "../../addon/lua/values";
import { brokenLoadOf } from "../../game/engine/excuses";
import type { World } from "../../game/engine/world";
import type { LuaError } from "../../game/lua/lua-error";
import { entriesOf, field } from "../../game/lua/values";
import { isMapWhole } from "../../game/match/map/loading";
import { remembering } from "../remembering";
import { ScriptIndex } from "../script-index";
import type { Doubt } from "./doubt";
import type { Setter, Setters } from "./setters";

const REFUSED_CALL = /: (\w+)(?: called with \d+ arguments|: argument \d+ must be)/;
const ENGINE_CLASS = /^C_?[A-Z]/;

/** Dota runs these as any Lua state begins. Working addons put a copy in their place, which loads more. */
const VALVES_SCRIPTS = [
  "init",
  "utils/class",
  "utils/library",
  "utils/vscriptinit",
  "utils/utilsinit",
  "game/gameinit",
];

export class Loading {
  private readonly index: ScriptIndex;
  private readonly requirersOf = remembering((file) => this.index.requirersOf(file));
  private readonly replacedStart: string | undefined;

  constructor(
    private readonly world: World,
    private readonly setters: Setters,
  ) {
    const { files } = world.addon;
    this.index = new ScriptIndex(files);
    const copies = VALVES_SCRIPTS.flatMap((name) => files.findScript(name) ?? []);
    // An init.lua that does not load Valve's classes is a module of the addon's own.
    const isCopy = (file: string) => !/\/init\.lua$/i.test(file) || /utils.class/.test(setters.textOf(file));
    this.replacedStart = copies.find((file) => isCopy(file) && this.index.loadedBy(file).length > 0);
  }

  /** For a name that was missed, and that this top level sets. */
  doubtOfTopLevel(error: LuaError, name: string, { file, line, kind }: Setter): Doubt | undefined {
    const place = `${name} is set at ${file}:${line}`;
    const broken = brokenLoadOf(this.world, error.isOnClient, file);
    if (kind === "constructor" || broken === error) return undefined;
    if (broken !== undefined)
      return {
        reason: `${place}, which the error at ${broken.calls[0].file}:${broken.calls[0].line} may have kept from loading`,
      };
    if (this.replacedStart !== undefined)
      return {
        reason: `${place}, which ${this.replacedStart} may load: Dota runs that in place of its own, and we do not`,
      };
    const loader = this.otherLoaderOf(file, error.isOnClient);
    return loader === undefined ? undefined : { reason: `${place}, which ${loader} may load` };
  }

  /** An addon may put a function of its own, with other parameters, in the place of the engine's. */
  doubtOfRefusal(error: LuaError): Doubt | undefined {
    const name = REFUSED_CALL.exec(error.message)?.[1];
    if (name === undefined || brokenLoadOf(this.world, error.isOnClient) === undefined) return undefined;
    const replaces = ({ functionLine, kind, receiver = "" }: Setter) =>
      functionLine === 0 && (kind === "global" || ENGINE_CLASS.test(receiver));
    const setter = [...this.setters.of(name, "")].find(replaces);
    return setter && this.doubtOfTopLevel(error, name, setter);
  }

  /** For a script that the server has not required. */
  private otherLoaderOf(file: string, isOnClient: boolean): string | undefined {
    const { world, index, setters } = this;
    const { files } = world.addon;
    const modules = entriesOf(field(field(world.vm.globals, "package"), "loaded"));
    if (modules.some(([name]) => files.findScript(String(name)) === file)) return undefined;
    const requirers = this.requirersOf(file);
    if (isOnClient) return requirers.at(0);
    const isInFunction = ({ name, call }: Load) => !isTopLevel(call.context) && files.findScript(name) === file;
    const isForTriggers = !isMapWhole(world) && /\.activator\b/.test(index.code(file));
    return (
      requirers.find((other) => setters.scriptOf(other).loads.some(isInFunction)) ??
      (isForTriggers ? "a trigger of the real map" : undefined)
    );
  }
}
