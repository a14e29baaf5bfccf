import { utf8Values } from "../../text/bytes";
import { failure } from "../../host/failure";
import { keyText } from "../key";
import { fromLetters, toLetters } from "./letters";
import { MAX_PAYLOAD, fromPayload, toPayload } from "./payload";
import { hmac } from "./sha256";

export interface CodeOptions {
  /** Anyone who reads it out of the addon can make codes. */
  secret: string;
  /** Only this player can use the code; a Steam account id suits. */
  player: string | number;
}

const FORMAT = 1;
const SIGNATURE_BYTES = 8;

function signer(options: CodeOptions | undefined): (body: number[]) => number[] {
  const secret = options?.secret;
  if (typeof secret !== "string" || secret === "") throw failure("bad-argument", "a code needs a secret");
  const player = utf8Values(keyText(options?.player, "the player"));
  const head = utf8Values(`dotakv code ${player.length}:`).concat(player);
  return (body) => hmac(utf8Values(secret), head.concat(body)).slice(0, SIGNATURE_BYTES);
}

/** Plain data as a short signed text that a player can paste into chat. */
export function encode(value: unknown, options: CodeOptions): string {
  const sign = signer(options);
  const body = [FORMAT].concat(toPayload(value));
  return toLetters(body.concat(sign(body)));
}

/** Forgives case, spaces, dashes and look-alike letters; refuses any other change, and another player's code. */
export function decode<Value = unknown>(code: string, options: CodeOptions): Value {
  const sign = signer(options);
  if (typeof code !== "string") throw failure("bad-argument", "a code is a string");
  const bytes = (code.length > 8 * MAX_PAYLOAD ? undefined : fromLetters(code)) ?? [];
  const body = bytes.slice(0, Math.max(0, bytes.length - SIGNATURE_BYTES));
  const signature = sign(body);
  // Every byte is compared, so that the time tells nothing.
  let difference = body.length < 2 ? 1 : 0;
  for (let index = 0; index < SIGNATURE_BYTES; index++)
    difference += Math.abs(signature[index] - (bytes[body.length + index] ?? -1));
  if (difference !== 0) throw failure("bad-code", "the code is mistyped, or belongs to another player");
  if (body[0] !== FORMAT) throw failure("newer-format", "the code is from a newer version of the game");
  return fromPayload(body.slice(1)) as Value;
}
