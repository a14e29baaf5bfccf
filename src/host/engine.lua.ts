import type { Engine } from "./engine";

declare const LoadKeyValues: Engine["LoadKeyValues"];
declare const Vector: Engine["Vector"];
declare const QAngle: Engine["QAngle"];

/** The game's globals as they are now; any may be absent. */
export function engine(): Engine {
  return { LoadKeyValues, Vector, QAngle };
}
