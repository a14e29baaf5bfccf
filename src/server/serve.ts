import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createAdaptorServer } from "@hono/node-server";
import { isHeaderText } from "../save/stores/http";
import { failure } from "../host/failure";
import { type Place, warnOfUnfinishedImport, withBackend } from "./open";
import { type Limits, routes } from "./routes";

interface Options extends Limits, Place {
  key?: string;
  host: string;
  port: number;
}

const GRACE_MILLISECONDS = 5000;

function urlOf(server: Server, host: string): string {
  const { port } = server.address() as AddressInfo;
  return host.includes(":") ? `http://[${host}]:${port}` : `http://${host}:${port}`;
}

/** Lets open requests finish, for a while. */
async function closeGently(server: Server): Promise<void> {
  setInterval(() => server.closeIdleConnections(), 50).unref();
  setTimeout(() => server.closeAllConnections(), GRACE_MILLISECONDS).unref();
  await once(server.close(), "close");
}

export async function run(options: Options): Promise<boolean> {
  const { key, host, port, folder, database } = options;
  if (!isHeaderText(key)) {
    throw failure(
      "bad-argument",
      "the server needs an access key, in ASCII without spaces: set DOTAKV_KEY, or pass --key",
    );
  }
  await withBackend(options, "serve", async (backend) => {
    await warnOfUnfinishedImport(backend);
    const serverOptions = { requestTimeout: 30_000, headersTimeout: 10_000, connectionsCheckingInterval: 5000 };
    const server = createAdaptorServer({ fetch: routes(backend, key, options).fetch, serverOptions }) as Server;
    const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
    await once(server.listen(port, host), "listening");
    const where = database === undefined ? folder : "PostgreSQL";
    console.log(`listening on ${urlOf(server, host)}, with saves in ${where}`);
    await stopped;
    await closeGently(server);
  });
  return true;
}
