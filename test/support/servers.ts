import { type TestContext, onTestFinished } from "vitest";
import type { Place } from "../../src/server/open";
import { folderWith } from "./folders";
import { type ServerProcess, newSchema, spawnServer } from "./server-process";
import { DATABASE, NO_DATABASE } from "./skips";

export { ACCESS_KEY, post } from "./server-process";

export const BACKENDS = ["a folder", "PostgreSQL"] as const;

/** The flags that give a server a new, empty place for its saves. */
export async function emptyBackend(context: TestContext, backend: (typeof BACKENDS)[number]): Promise<string[]> {
  if (backend === "a folder") return ["--folder", folderWith()];
  context.skip(DATABASE === undefined, NO_DATABASE);
  const schema = await newSchema();
  onTestFinished(() => schema.drop());
  return ["--database", schema.url];
}

/** The same, for a test that calls the server's functions. */
export async function emptyPlace(context: TestContext, backend: (typeof BACKENDS)[number]): Promise<Place> {
  const [flag, where] = await emptyBackend(context, backend);
  return flag === "--folder" ? { folder: where } : { folder: "", database: where };
}

/** A server that ends with the test. */
export async function serve(flags: string[]): Promise<ServerProcess> {
  const server = await spawnServer(flags);
  onTestFinished(async () => {
    await server.stop("SIGKILL");
  });
  return server;
}
