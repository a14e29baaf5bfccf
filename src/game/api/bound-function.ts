// One function of the API as Lua calls it. The description gives the checks; the models give the behaviour.
import { type Signature, lineage } from "../../addon/api";
import { isUncounted, takes } from "../../addon/arity";
import { recordCall } from "../engine/calls";
import { complain } from "../engine/failures";
import type { Setter } from "../engine/settings";
import { stagingOf } from "../engine/staging";
import { warn } from "../engine/warnings";
import type { EngineObject, World } from "../engine/world";
import { isEntity, isModifier } from "../entities/kinds";
import { type Native, type Thread, isCalledByLua, standInOfPlain } from "../lua/internals";
import { Answered } from "../lua/nil-origins";
import { MadeUp } from "../lua/stand-ins";
import { placeOf } from "../lua/traceback";
import { Miscount, Refusal, Unsupported, UseAfterRemoval, isHandled } from "../lua/values";
import { type Vm, argumentsOf, raise, vmOf } from "../lua/vm";
import { supportOfRecorded } from "../support/functions/index";
import type { FunctionName } from "../support/names";
import { convertArguments, isGone } from "./arguments";
import { GONE_ON_A_CLIENT, GUESSES, type Guess, KNOWN_OF_A_STAND_IN, NAMING_FUNCTIONS, ofUnitSearch } from "./guesses";
import { modelOf } from "./models";
import type { Model } from "./models/model";
import { type Recorder, defaultOf, recorderOf } from "./recorded";
import { isSetter, storeSetting } from "./setters";

export type Status = "modelled" | "recorded" | "unsupported";

/** On a client these change nothing that the server would see. */
const CHANGES_THE_GAME =
  /^(Set|Start|Stop|Increment|Decrement|Destroy|Remove|ForceRefresh|Listen|Register|Send|Fire|UTIL_|Precache)/;
const IN_PRELUDE = ["Dynamic_Wrap", "DeepPrintTable"];

/** `className` is "" for a global function. */
export function statusOf(className: string, name: string): Status {
  if (modelOf(className, name) !== undefined || (className === "" && IN_PRELUDE.includes(name))) return "modelled";
  return supportOfRecorded(className, name) === undefined ? "unsupported" : "recorded";
}

export interface ApiFunction {
  /** "" for a global function. */
  className: string;
  /** The global that holds the class's one instance, if it has one. */
  instance?: string;
  name: string;
  signature: Signature;
}

/** A call that was asked about something made up, and gives nothing, has answered for the stand-in. */
function nilAfter(thread: Thread): MadeUp | undefined {
  for (let at = thread.ci.funcOff + 1; at < thread.top; at++) {
    const standIn = standInOfPlain(thread.stack[at]);
    if (standIn !== undefined) return new MadeUp(undefined, standIn);
  }
  return undefined;
}

class BoundFunction {
  private readonly fullName: string;
  /** The place of the first argument after `self`. */
  private readonly first: number;
  private readonly model: Model<never> | undefined;
  private readonly recorder: Recorder | undefined;
  private readonly guess: Guess | undefined;
  private readonly givesName: boolean;
  private readonly isSetter: boolean;
  private readonly isForServer: boolean;
  private readonly isChecked: boolean;
  /** The classes that have been found to derive from this function's. */
  private readonly heirs = new Set<string>();

  constructor(private readonly described: ApiFunction) {
    const { className, instance, name, signature } = described;
    this.fullName = className === "" ? name : `${instance ?? className}:${name}`;
    this.first = className === "" ? 0 : 1;
    this.model = modelOf(className, name);
    // A project may restate an inherited function under the heir's name.
    const owners = className === "" || signature.changedBy === undefined ? [className] : lineage(className);
    const isRecorded = owners.some((owner) => statusOf(owner, name) === "recorded");
    this.recorder = isRecorded ? recorderOf(this.fullName, name, signature.returns) : undefined;
    this.guess = Object.hasOwn(GUESSES, name) ? GUESSES[name as FunctionName] : undefined;
    this.givesName = NAMING_FUNCTIONS.includes(name as FunctionName);
    this.isSetter = isSetter(className, name);
    this.isForServer = CHANGES_THE_GAME.test(name);
    this.isChecked = !isUncounted(name);
  }

  call(thread: Thread): number {
    const vm = vmOf(thread);
    const { name, signature } = this.described;
    // Tests have long been able to write CreateUnitByName(name, position).
    const isLenient =
      (vm.isTestCalling && !isCalledByLua(thread)) ||
      (name === "CreateUnitByName" && placeOf(thread.ci.previous).file === "game.run");
    vm.isTestCalling = false;
    try {
      const values = argumentsOf(thread);
      const result = this.answer(vm, values, isLenient);
      if (signature.returns !== "void")
        return vm.push(
          thread,
          result ?? nilAfter(thread) ?? new Answered(name, values[this.first - 1], values[this.first]),
        );
      return this.model === undefined ? 0 : vm.push(thread, undefined);
    } catch (thrown) {
      return raise(thread, thrown);
    }
  }

  private answer(vm: Vm, values: unknown[], isLenient: boolean): unknown {
    const { instance, name, signature } = this.described;
    const { model, recorder, first } = this;
    const world = vm.host as World;
    world.caller = vm;
    const self = first === 0 ? undefined : this.checkedSelf(values[0]);
    if (model === undefined && recorder === undefined) throw this.gapIn(world);
    if (!isLenient && !takes(name, signature, values.length - first)) this.miscounted(world, values);
    if (this.isChecked) convertArguments(name, signature, values, first, isLenient);
    if (vm.side !== 0 && this.isForServer) return defaultOf(signature.returns);
    const given = first === 0 ? values : values.slice(1);
    if (this.isSetter) storeSetting(world, name as Setter, given);
    if (model === undefined) {
      if (vm.side === 0) recordCall(world, this.fullName, given);
      return recorder?.(self ?? { world, apiClass: "", handles: [] }, given);
    }
    const result = model((instance === undefined ? (self ?? world) : world) as never, ...(given as never[]));
    if (isHandled(result)) {
      if (!isGone(result as EngineObject)) return result;
      if (vm.side !== 0) return new MadeUp(undefined, GONE_ON_A_CLIENT);
      return self === undefined ? undefined : this.marked(self, given[0], undefined);
    }
    const doubt = name === "FindUnitsInRadius" ? ofUnitSearch(world, given[3]) : undefined;
    if (doubt !== undefined) return new MadeUp(result, doubt);
    return self === undefined ? result : this.marked(self, given[0], result);
  }

  private marked(self: EngineObject, asked: unknown, result: unknown): unknown {
    if (self.standIn !== undefined && !KNOWN_OF_A_STAND_IN.includes(this.described.name as FunctionName))
      return new MadeUp(result, self.standIn);
    const ofName = this.givesName && self.parts !== undefined ? stagingOf(self).name : undefined;
    if (ofName !== undefined) return new MadeUp(result, ofName);
    if (this.guess === undefined || (result !== undefined && result !== 0 && result !== "")) return result;
    const standIn = this.guess(self, asked);
    return standIn === undefined ? result : new MadeUp(result, standIn);
  }

  private checkedSelf(self: unknown): EngineObject {
    const { className, name } = this.described;
    if (!isHandled(self)) throw new Refusal(`${className}.${name} needs its object: call it with a colon`, 0);
    if (!this.heirs.has(self.apiClass)) {
      if (lineage(self.apiClass).includes(className)) this.heirs.add(self.apiClass);
      else if (!isEntity(self) || !self.isPlaceholder)
        throw new Refusal(`${className}.${name} was called on a ${self.apiClass}`, 0);
    }
    const object = self as EngineObject;
    if (isGone(object) && name !== "IsNull") {
      const what = isModifier(self) ? "a modifier" : "an entity";
      throw new UseAfterRemoval(`${name} was called on ${what} that has been removed`, self);
    }
    return object;
  }

  private gapIn(world: World): Unsupported {
    const { fullName } = this;
    const inPlay = world.options.makesPlaceholders
      ? ', or for play define it in the script that "setup" names in dotakv.json'
      : "";
    const gap = new Unsupported(
      `${fullName} is not in the desktop game; supply it: game.supply("${fullName}", () => ...)${inPlay}`,
    );
    // A script that catches it must not hide the gap.
    if (world.options.collectsErrors) complain(world, gap);
    return gap;
  }

  /** Throws, but for one argument too many in `play`: Dota may have added it since our description. */
  private miscounted(world: World, values: unknown[]): void {
    const { name, signature } = this.described;
    const expected = signature.parameters.length + this.first;
    const source = signature.changedBy === undefined ? "" : ` (by ${signature.changedBy})`;
    const complaint = `${name} called with ${values.length} arguments - expected ${expected}${source}`;
    if (values.length !== expected + 1 || !world.options.makesPlaceholders) throw new Miscount(complaint);
    const message = `${complaint}. Dota refuses that, unless a patch has added the parameter; if so, state it under "signatures" in dotakv.json`;
    warn(world, { kind: "extra-argument", subject: this.fullName, message });
    values.pop();
  }
}

export function bindFunction(described: ApiFunction): Native {
  // Most of the API is never called, so the work waits for the first call.
  let bound: BoundFunction | undefined;
  return (thread) => {
    bound ??= new BoundFunction(described);
    return bound.call(thread);
  };
}
