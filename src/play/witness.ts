// Takes a game's errors and warnings out of it, as plain data.
import { SourceMaps } from "../addon/source-maps";
import { warningsOf } from "../game/engine/warnings";
import type { World } from "../game/engine/world";
import { describeError, describeWarning } from "../game/errors";
import type { LuaError } from "../game/lua/lua-error";
import type { Call } from "../game/lua/traceback";
import { type Doubt, withDoubt, withoutDoubt } from "./evidence/doubt";
import { Evidence } from "./evidence/evidence";
import type { Observation } from "./jobs";

export interface Sighting extends Observation {
  /** The places in Lua and KV of the calls that were in progress. */
  calls: Call[];
}

/** Without the numbers and addresses that differ from time to time. */
export const steadyMessage = (message: string): string => message.replace(/0x[\da-f]+|\d+/g, "#");

/** What makes two observations one finding. A warning names its subject once, wherever that was met. */
export function identityOf({ rule, file, line, message, subject }: Observation): string {
  return subject === undefined
    ? [rule, file, line, steadyMessage(withoutDoubt(message))].join()
    : [rule, subject].join();
}

/** For an error that may be our doing. `reason` says how. */
export function unsupported(sighting: Sighting, reason: string): Sighting {
  return sighting.rule === "script-error"
    ? { ...sighting, rule: "unsupported", message: `${sighting.message}; ${reason}` }
    : sighting;
}

type Circumstances = Pick<Observation, "situation" | "cause">;

/** Whether the situation in which the error came answers the doubt. */
type Settling = (doubt: Doubt, sighting: Sighting) => boolean;

export class Witness {
  private sourceMaps: SourceMaps;
  /** It reads scripts, so it waits for the first error. */
  private evidence?: Evidence;

  constructor(private readonly world: World) {
    this.sourceMaps = new SourceMaps(world.addon.files);
  }

  /** For when a script may have been changed or compiled anew. */
  forgetScripts(): void {
    this.sourceMaps = new SourceMaps(this.world.addon.files);
    this.evidence = undefined;
  }

  /** What has come since the last time, each once with its count. */
  take(circumstances: Circumstances = {}, settles: Settling = () => false): Sighting[] {
    const { world, sourceMaps } = this;
    const sightings = new Map<string, Sighting>();
    for (const { error, time } of world.errors.splice(0)) {
      const key = `${error.isOnClient} ${error.message}`;
      const sighting = sightings.get(key) ?? this.sightingOf(error, time, circumstances, settles);
      sighting.count++;
      sightings.set(key, sighting);
    }
    const warnings = warningsOf(world)
      .splice(0)
      .map((warning): Sighting => {
        const { kind, ...described } = describeWarning(sourceMaps, warning);
        return { rule: kind, ...described, traceback: "", ...circumstances, calls: warning.calls, count: 1 };
      });
    return [...sightings.values(), ...warnings];
  }

  private sightingOf(error: LuaError, time: number, circumstances: Circumstances, settles: Settling): Sighting {
    const sighting = { ...describeError(this.sourceMaps, error, time), ...circumstances, calls: error.calls, count: 0 };
    if (error.isGap) return sighting;
    this.evidence ??= new Evidence(this.world);
    const doubt = this.evidence.doubtOf(error);
    if (doubt === undefined || settles(doubt, sighting)) return sighting;
    return { ...sighting, rule: "unsupported", message: this.sourceMaps.rewrite(withDoubt(sighting.message, doubt)) };
  }
}
