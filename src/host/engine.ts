export interface Triple {
  x: number;
  y: number;
  z: number;
}

/**
 * What dotakv uses of VScript.
 * @noSelf
 */
export interface Engine {
  LoadKeyValues?: (path: string) => unknown;
  Vector?: (x: number, y: number, z: number) => Triple;
  QAngle?: (x: number, y: number, z: number) => Triple;
}
