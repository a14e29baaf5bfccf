// From a request's body to checked fields.
import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isFailure } from "#host/error";
import { parse as parseJson } from "../json/parse";
import { keyText } from "../save/key";
import { nameOfSave } from "../save/stores/names";
import { whyUnloadable } from "./loadable";
import { Refusal, badRequest } from "./refusal";

type Fields = Record<string, unknown>;

export interface SaveRequest {
  /** Of the save that it is about. */
  name: string;
  fields: Fields;
}

/** From Node's own stream: a web Request around it costs more than all the rest of a save. */
function readBody(incoming: IncomingMessage, maxBody: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = () => reject(new Refusal(413, "too-large", `the body is over ${maxBody} bytes`));
    if (Number(incoming.headers["content-length"]) > maxBody) {
      refuse();
      return;
    }
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBody) refuse();
      else chunks.push(chunk);
    });
    incoming.on("end", () => resolve(Buffer.concat(chunks)));
    incoming.on("error", () => reject(badRequest("the body is cut short")));
  });
}

export async function readRequest(incoming: IncomingMessage, maxBody: number): Promise<SaveRequest> {
  const body = await readBody(incoming, maxBody);
  try {
    const fields = parseJson<Fields | null>(body, { file: "body" }) ?? {};
    return { fields, name: nameOfSave(keyText(fields.slot, "slot"), keyText(fields.key, "key")) };
  } catch (thrown) {
    // A failure of the core's, met while reading the request, is the client's fault.
    throw isFailure(thrown) ? badRequest(thrown.message) : thrown;
  }
}

export function writeIn({ base, id, text }: Fields): { base: number; id: string; text: string } {
  if (typeof base !== "number" || !Number.isSafeInteger(base) || base < 0) {
    throw badRequest("base must be a revision, or 0");
  }
  if (typeof id !== "string" || !/^[\w-]{1,100}$/.test(id)) {
    throw badRequest("id must be 1 to 100 letters, digits and dashes");
  }
  if (typeof text !== "string") throw badRequest("text must be a whole dotakv save: it is no string");
  const problem = whyUnloadable(text);
  if (problem) throw badRequest(`text must be a whole dotakv save: ${problem}`);
  // With the text in it, an id that two games happen to share still names one write.
  const digest = createHash("sha256").update(`${id}\n${text}`).digest("hex");
  return { base, id: digest.slice(0, 16), text };
}
