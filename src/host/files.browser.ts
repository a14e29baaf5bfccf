// A browser has no disk. See files.lua.ts for the contract.
import { failure } from "./failure";

export const hasFiles = (): boolean => false;

/** Where files come from the option `readFile`, a path is taken as it is spelt. */
export const matchCase = (): undefined => undefined;

function refuse(path: string): never {
  throw failure("no-files", `${path}: there are no files here`);
}

export { refuse as makeFolder, refuse as readFile, refuse as replaceFile };
