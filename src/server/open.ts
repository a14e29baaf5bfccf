import { existsSync } from "node:fs";
import { failure } from "../host/failure";
import type { Backend, Use } from "./backend";
import { openFolder } from "./folder/backend";
import { openPostgres } from "./postgres/backend";

export interface Place {
  folder: string;
  database?: string;
}

export async function withBackend<Result>(
  { folder, database }: Place,
  use: Use,
  work: (backend: Backend) => Promise<Result>,
): Promise<Result> {
  const backend = database === undefined ? await openFolder(folder, use) : await openPostgres(database, use);
  try {
    return await work(backend);
  } finally {
    await backend.close();
  }
}

/** An import that was killed could not say so itself. */
export async function warnOfUnfinishedImport(backend: Backend): Promise<void> {
  const began = await backend.unfinishedImport();
  if (began === undefined) return;
  console.error(`warning: the import that began at ${began} has not finished, so saves may be missing; run it again`);
}

/** For the commands that look after saves, to which a missing folder is a slip of the hand. */
export function withExisting<Result>(
  place: Place,
  use: Use,
  work: (backend: Backend) => Promise<Result>,
): Promise<Result> {
  if (place.database === undefined && !existsSync(place.folder)) {
    throw failure("missing-file", `${place.folder}: no such folder`);
  }
  return withBackend(place, use, async (backend) => {
    await warnOfUnfinishedImport(backend);
    return work(backend);
  });
}
