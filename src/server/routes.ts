// The protocol; docs/server.md describes it.
import { createHash, timingSafeEqual } from "node:crypto";
import { messageOf } from "#host/error";
import type { HttpBindings } from "@hono/node-server";
import { type Context, Hono, type MiddlewareHandler } from "hono";
import { RateLimiterMemory } from "rate-limiter-flexible";
import type { Backend } from "./backend";
import { isDamaged } from "./loadable";
import { tagOf } from "./names";
import { Refusal } from "./refusal";
import { type SaveRequest, readRequest, writeIn } from "./request";
import { Saves } from "./saves";
import { shared } from "./turns";

export interface Limits {
  /** In bytes. */
  maxBody: number;
  /** Requests a second from one address. */
  rate: number;
  /** Earlier revisions of each save. */
  keep: number;
}

/** `name` is the save that the request is about, once that is known. */
interface Environment {
  Bindings: HttpBindings;
  Variables: { name?: string };
}

function log(...words: (string | number)[]): void {
  process.stdout.write(`${new Date().toISOString()} ${words.join(" ")}\n`);
}

/** Hashed first, so that not even the length of the key shows in the time taken. */
const digestOf = (text: string) => createHash("sha256").update(text).digest();

function admission(accessKey: string, rate: number): MiddlewareHandler<Environment> {
  const expected = digestOf(`Bearer ${accessKey}`);
  const limiter = new RateLimiterMemory({ points: rate, duration: 1 });
  return async (context, next) => {
    const { headers, socket } = context.env.incoming;
    const hasKey = timingSafeEqual(digestOf(headers.authorization ?? ""), expected);
    // Counted apart, so that strangers behind the same proxy cannot use up the games' share.
    await limiter.consume(`${hasKey} ${socket.remoteAddress}`).catch(() => {
      context.header("Retry-After", "1");
      throw new Refusal(429, "rate-limited", `more than ${rate} requests a second from this address`);
    });
    if (!hasKey) throw new Refusal(401, "unauthorized", "the access key is missing or wrong");
    await next();
  };
}

function answerError(error: Error, context: Context<Environment>): Response {
  const isRefusal = error instanceof Refusal;
  const refusal = isRefusal
    ? error
    : new Refusal(503, "unavailable", "the saves cannot be reached; see the server's log");
  const { status, code, message, revision } = refusal;
  // A refusal's message may quote the save, and the system's may name its file.
  const cause = isRefusal ? "" : messageOf(error).replace(/[\w%=-]+@[\w%=-]+/g, tagOf);
  const name = context.get("name");
  log("refused", name === undefined ? "-" : tagOf(name), status, `${code} ${cause}`.trim());
  // The rest of the body stays unread, so the connection cannot serve another request.
  if (status === 413) context.header("Connection", "close");
  return context.json({ dotakv: 1, code, message, revision }, status);
}

export function routes(backend: Backend, accessKey: string, { maxBody, rate, keep }: Limits): Hono<Environment> {
  const app = new Hono<Environment>();
  const saves = new Saves(backend, keep);
  // Anyone may ask, so however many do, one check runs at a time.
  const ping = shared(() => backend.ping());

  async function requestOf(context: Context<Environment>): Promise<SaveRequest> {
    const request = await readRequest(context.env.incoming, maxBody);
    context.set("name", request.name);
    return request;
  }

  app.get("/health", async (context) => {
    await ping();
    return context.json({ dotakv: 1, status: "ok" });
  });

  app.use("/v1/*", admission(accessKey, rate));

  app.post("/v1/load", async (context) => {
    const { name, fields } = await requestOf(context);
    const history = await saves.load(name);
    const found = fields.previous === true ? await history.read(history.previous) : history.current;
    if (found && isDamaged(found.text)) {
      const message = "the save has bytes that are not UTF-8; restore an earlier one";
      throw new Refusal(422, "damaged", message, found.revision);
    }
    return context.json({ dotakv: 1, revision: found?.revision ?? 0, text: found?.text });
  });

  app.post("/v1/save", async (context) => {
    const { name, fields } = await requestOf(context);
    const { base, id, text } = writeIn(fields);
    const revision = await saves.update(name, (history) => history.writeOnce(base, id, text));
    if (revision === undefined) throw new Refusal(409, "conflict", `the save is no longer at revision ${base}`);
    log("saved", tagOf(name), "revision", revision, "bytes", Buffer.byteLength(text));
    return context.json({ dotakv: 1, revision });
  });

  app.notFound(() => {
    throw new Refusal(404, "no-such-route", "there is no such route; check the url");
  });
  app.onError(answerError);
  return app;
}
