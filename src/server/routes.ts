// The protocol; docs/server.md describes it.
import { createHash, timingSafeEqual } from "node:crypto";
import { isFailure, messageOf } from "#host/error";
import { getConnInfo } from "@hono/node-server/conninfo";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { parse as parseJson } from "../json/parse";
import { keyText } from "../save/key";
import { nameOfSave } from "../save/stores/names";
import type { Backend } from "./backend";
import { History, isDamaged } from "./history";
import { whyUnloadable } from "./loadable";
import { tagOf } from "./names";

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
  Variables: { name?: string };
}

const log = (...words: (string | number)[]) => console.log(new Date().toISOString(), words.join(" "));

class Refusal extends Error {
  constructor(
    readonly status: ContentfulStatusCode,
    readonly code: string,
    message: string,
    readonly revision?: number,
  ) {
    super(message);
  }
}

function refuse(status: ContentfulStatusCode, code: string, message: string): never {
  throw new Refusal(status, code, message);
}

/** A failure of the core's, met while reading the request, is the client's fault. */
function fromClient<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (thrown) {
    if (isFailure(thrown)) refuse(400, "bad-request", thrown.message);
    throw thrown;
  }
}

async function readRequest(context: Context<Environment>): Promise<{ name: string; fields: Record<string, unknown> }> {
  const body = await context.req.arrayBuffer();
  return fromClient(() => {
    const fields = parseJson<Record<string, unknown> | null>(new Uint8Array(body), { file: "body" }) ?? {};
    const name = nameOfSave(keyText(fields.slot, "slot"), keyText(fields.key, "key"));
    context.set("name", name);
    return { fields, name };
  });
}

/** Hashed first, so that not even the length of the key shows in the time taken. */
const digestOf = (text: string) => createHash("sha256").update(text).digest();

export function routes(backend: Backend, accessKey: string, { maxBody, rate, keep }: Limits): Hono<Environment> {
  const app = new Hono<Environment>();
  const expected = digestOf(`Bearer ${accessKey}`);
  const limiter = new RateLimiterMemory({ points: rate, duration: 1 });

  app.get("/health", async (context) => {
    await backend.ping();
    return context.json({ dotakv: 1, status: "ok" });
  });

  app.use("/v1/*", async (context: Context, next) => {
    const hasKey = timingSafeEqual(digestOf(context.req.header("authorization") ?? ""), expected);
    // Counted apart, so that strangers behind the same proxy cannot use up the games' share.
    await limiter.consume(`${hasKey} ${getConnInfo(context).remote.address}`).catch(() => {
      context.header("Retry-After", "1");
      refuse(429, "rate-limited", `more than ${rate} requests a second from this address`);
    });
    if (!hasKey) refuse(401, "unauthorized", "the access key is missing or wrong");
    await next();
  });
  const onError = (context: Context) => {
    // The rest of the body stays unread, so the connection cannot serve another request.
    context.header("Connection", "close");
    return refuse(413, "too-large", `the body is over ${maxBody} bytes`);
  };
  app.use("/v1/*", bodyLimit({ maxSize: maxBody, onError }));

  app.post("/v1/load", async (context) => {
    const { name, fields } = await readRequest(context);
    const found = await backend.open(name, async (shelf) => {
      const history = await History.of(shelf, keep);
      return fields.previous === true ? history.read(history.earlier.at(0)) : history.current;
    });
    if (found && isDamaged(found.text)) {
      throw new Refusal(
        422,
        "damaged",
        "the save has bytes that are not UTF-8; restore an earlier one",
        found.revision,
      );
    }
    return context.json({ dotakv: 1, revision: found?.revision ?? 0, text: found?.text });
  });

  app.post("/v1/save", async (context) => {
    const { name, fields } = await readRequest(context);
    const { base, id, text } = fields;
    if (typeof base !== "number" || !Number.isSafeInteger(base) || base < 0)
      refuse(400, "bad-request", "base must be a revision, or 0");
    if (typeof id !== "string" || !/^[\w-]{1,100}$/.test(id))
      refuse(400, "bad-request", "id must be 1 to 100 letters, digits and dashes");
    const problem = typeof text === "string" ? whyUnloadable(text) : "it is no string";
    if (typeof text !== "string" || problem) refuse(400, "bad-request", `text must be a whole dotakv save: ${problem}`);
    // With the text in it, an id that two games happen to share still names one write.
    const write = digestOf(`${id}\n${text}`).toString("hex", 0, 8);
    const revision =
      (await backend.open(name, async (shelf) => (await History.of(shelf, keep)).writeOnce(base, write, text))) ??
      refuse(409, "conflict", `the save is no longer at revision ${base}`);
    log("saved", tagOf(name), "revision", revision, "bytes", Buffer.byteLength(text));
    return context.json({ dotakv: 1, revision });
  });

  app.notFound(() => refuse(404, "no-such-route", "there is no such route; check the url"));
  app.onError((error, context) => {
    const name = context.get("name");
    const isRefusal = error instanceof Refusal;
    const { status, code, message, revision } = isRefusal
      ? error
      : new Refusal(503, "unavailable", "the saves cannot be reached; see the server's log");
    // A refusal's message may quote the save, and the system's may name its file.
    const cause = isRefusal ? "" : messageOf(error).replace(/[\w%=-]+@[\w%=-]+/g, tagOf);
    log("refused", name === undefined ? "-" : tagOf(name), status, `${code} ${cause}`.trim());
    return context.json({ dotakv: 1, code, message, revision }, status);
  });
  return app;
}
