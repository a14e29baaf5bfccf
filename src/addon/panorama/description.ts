// The description of Panorama, as scripts/read-panorama.ts takes it from ModDota's typings and dumps.
import { readPackageJson } from "../package";

export interface PanoramaDescription {
  /** JavaScript's own globals. */
  builtIns: string[];
  /** The members of `Game`, `Players`, `$` and the rest. */
  objects: Record<string, string[]>;
  enums: Record<string, string[]>;
  panelTypes: string[];
  /** The members of every type of panel together. */
  panelMembers: string[];
  /** What a handler in a layout can fire without a script, such as `AddStyle`. */
  panelEvents: string[];
  /** The events that the engine sends. */
  gameEvents: string[];
  properties: string[];
  colours: string[];
}

let description: PanoramaDescription | undefined;

export function panoramaDescription(): PanoramaDescription {
  return (description ??= readPackageJson<PanoramaDescription>("dist/panorama.json"));
}
