import { type Failure, failure } from "../../host/failure";

export interface Stored {
  text: string;
  /** Changes when the text does; it means something only to the store. */
  revision: string;
}

/** Where a slot keeps its saves. Each call calls `done` once. */
export interface Store {
  /** Neither an error nor a save means that there certainly is no save. */
  read: (this: void, slot: string, key: string, done: (this: void, error?: Failure, stored?: Stored) => void) => void;
  /** Writes only over revision `base`, or over nothing if there is none; otherwise the error's code is "conflict". */
  write: (
    this: void,
    slot: string,
    key: string,
    text: string,
    base: string | undefined,
    done: (this: void, error?: Failure, revision?: string) => void,
  ) => void;
}

export function conflict(): Failure {
  return failure("conflict", "the save was changed elsewhere since it was loaded; use update, or load it again");
}
