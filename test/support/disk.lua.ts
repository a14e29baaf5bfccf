// A disk in memory that can fail, or die with its process, at any operation.

export interface Disk {
  files: Record<string, string | undefined>;
  /** The operation from which all fail, and how many have been tried. */
  diesAt: number;
  operations: number;
  /** With this, only the one operation fails. */
  recovers: boolean;
  io: object;
  os: object;
}

export function newDisk(isWindows: boolean): Disk {
  const files: Disk["files"] = {};
  const disk: Disk = { files, diesAt: Infinity, operations: 0, recovers: false, io: {}, os: {} };
  const works = () => {
    disk.operations++;
    return disk.recovers ? disk.operations !== disk.diesAt : disk.operations < disk.diesAt;
  };
  const open = (path: string, mode: string): LuaMultiReturn<unknown[]> => {
    if (mode === "wb") {
      if (!works()) return $multi(undefined, "disk error", 5);
      files[path] = "";
    }
    if (files[path] === undefined) return $multi(undefined, "no such file", 2);
    const write = (_: unknown, text: string) => {
      for (const half of [text.slice(0, 20), text.slice(20)]) {
        if (!works()) return undefined;
        files[path] += half;
      }
      return true;
    };
    return $multi({ seek: () => 0, read: () => files[path], write, close: () => true });
  };
  const rename = (from: string, to: string) => {
    if (!works() || files[from] === undefined || (isWindows && files[to] !== undefined)) return undefined;
    files[to] = files[from];
    files[from] = undefined;
    return true;
  };
  const remove = (path: string) => {
    if (works()) files[path] = undefined;
  };
  disk.io = { open };
  disk.os = { rename, remove };
  return disk;
}
