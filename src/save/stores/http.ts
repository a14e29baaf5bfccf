// The client of `dotakv serve`; docs/server.md has the protocol.
import { after, httpProblem, post, uniqueId } from "#host/async";
import { spellNumber, toNumber } from "#host/number";
import { isPlain } from "#host/table";
import { FIRST, slice } from "#host/text";
import { parse } from "../../json/parse";
import { stringify } from "../../json/stringify";
import { Char } from "../../text/chars";
import { type Failure, attempt, failure } from "../../host/failure";
import { isInteger } from "../../text/numbers";
import { endOf, hasAt, skipBackWhile, skipWhile } from "../../text/strings";
import { type Store, conflict } from "./store";

export interface HttpOptions {
  url: string;
  /** The server's access key. */
  key: string;
  /** Seconds to wait for each answer; 10 by default. */
  timeout?: number;
  /** How often to try in all; 5 by default, 1, 2, 4 and 8 seconds apart. */
  attempts?: number;
}

interface Reply {
  revision: number;
  text?: string;
}

const MAX_PAUSE = 30;

export function isHeaderText(text: unknown): text is string {
  return (
    typeof text === "string" &&
    text !== "" &&
    skipWhile(text, FIRST, (code) => code > Char.Space && code < Char.Delete) === endOf(text)
  );
}

/** Only what bears the server's mark counts as its answer; a proxy's page, whatever its status, is no answer. */
function judge(status: number, body: string): { reply?: Reply; refusal?: Failure } {
  const answer = attempt("syntax", () => parse(body)).value;
  if (!isPlain(answer) || answer.dotakv !== 1) return {};
  if (status === 200 && isInteger(answer.revision)) return { reply: answer as unknown as Reply };
  if (status < 400 || status >= 500 || status === 429 || typeof answer.code !== "string") return {};
  return {
    refusal:
      answer.code === "conflict"
        ? conflict()
        : failure(answer.code, `the save server says: ${answer.message as string}`),
  };
}

/** Keeps saves on a server that runs `dotakv serve`. */
export function http(options: HttpOptions): Store {
  const { url, key: accessKey, timeout = 10, attempts = 5 } = options ?? {};
  if (!isHeaderText(url) || !(hasAt(url, FIRST, "http://") || hasAt(url, FIRST, "https://"))) {
    throw failure("bad-argument", "the url must start with http:// or https://");
  }
  if (!isHeaderText(accessKey)) throw failure("bad-argument", "the key must be printable ASCII without spaces");
  if (typeof timeout !== "number" || !(timeout > 0 && timeout <= 3600) || !isInteger(attempts) || attempts < 1) {
    throw failure("bad-argument", "timeout is up to 3,600 seconds, and attempts a whole number from 1");
  }
  const base = slice(url, FIRST, skipBackWhile(url, endOf(url), (code) => code === Char.Slash) - 1);

  const call = (route: string, fields: object, done: (error?: Failure, reply?: Reply) => void) => {
    const problem = httpProblem();
    if (problem !== undefined) return done(failure("unavailable", problem));
    const request = { url: base + route, authorization: "Bearer " + accessKey, body: stringify(fields), timeout };
    const send = (tries: number) =>
      post(request, (status, body) => {
        const { reply, refusal } = judge(status, body);
        if (reply !== undefined || refusal !== undefined) done(refusal, reply);
        else if (tries < attempts) after(Math.min(2 ** (tries - 1), MAX_PAUSE), () => send(tries + 1));
        else
          done(
            failure(
              "unavailable",
              `no answer from the save server in ${tries} tries (last status ${spellNumber(status)})`,
            ),
          );
      });
    send(1);
  };

  return {
    read: (slot, key, done) =>
      call("/v1/load", { slot, key }, (error, reply) => {
        if (reply === undefined || reply.revision === 0) done(error);
        else if (typeof reply.text !== "string")
          done(failure("unavailable", "the save server's answer has no save in it"));
        else done(undefined, { text: reply.text, revision: spellNumber(reply.revision) });
      }),
    // Every try carries the same id, by which the server knows a write that it has already made.
    write: (slot, key, text, revision, done) =>
      call("/v1/save", { slot, key, text, base: toNumber(revision ?? "0"), id: uniqueId() }, (error, reply) =>
        done(error, reply === undefined ? undefined : spellNumber(reply.revision)),
      ),
  };
}
