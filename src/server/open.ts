import type { Backend } from "./backend";
import { openFolder } from "./folder";
import { openPostgres } from "./postgres";

export interface Place {
  folder: string;
  database?: string;
}

export async function withBackend<Result>(
  { folder, database }: Place,
  use: Parameters<typeof openFolder>[1],
  work: (backend: Backend) => Promise<Result>,
): Promise<Result> {
  const backend = await (database === undefined ? openFolder(folder, use) : openPostgres(database));
  return work(backend).finally(() => backend.close());
}
