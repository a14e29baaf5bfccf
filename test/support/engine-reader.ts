// A model of the engine's KV reader at its worst, written from the facts in docs/engine.md and sharing
// no code with dotakv's readers.
import { float32 } from "#runtime";

type Block = Record<string, unknown>;

const TOKEN_LIMIT = 4095;
const DEPTH_LIMIT = 100;

function engineValue(token: string): unknown {
  const lower = token.trim().toLowerCase();
  // JavaScript takes this for a space, and C does not.
  if (token.includes("\ufeff")) return token;
  if (token.length === 18 && token.startsWith("0x")) return 1;
  if (lower === "inf" || lower === "infinity" || lower === "nan") return Infinity;
  const number = lower === "" ? NaN : Number(token);
  if (number !== number) return token;
  return Math.floor(number) === number && Math.abs(number) < 2147483647 ? number + 0 : float32(number);
}

/** `respell` stands for the spelling in which the process first saw a key. */
export function engineRead(text: string, respell: (key: string) => string): Block {
  let at = 0;
  let isQuoted = false;
  const next = (): string | undefined => {
    while (at < text.length && text.charCodeAt(at) <= 32) at++;
    if (at >= text.length) return undefined;
    isQuoted = text.charAt(at) === '"';
    at++;
    if (!isQuoted) return text.charAt(at - 1);
    const start = at;
    const quote = text.indexOf('"', at);
    at = (quote < 0 ? text.length : quote) + 1;
    return text.substring(start, Math.min(at - 1, start + TOKEN_LIMIT));
  };
  const readBlock = (depth: number): Block => {
    const block: Block = {};
    let key = depth > DEPTH_LIMIT ? undefined : next();
    while (key !== undefined && key !== "" && isQuoted) {
      const token = next();
      if (token !== undefined) block[respell(key)] = isQuoted ? engineValue(token) : readBlock(depth + 1);
      key = next();
    }
    return block;
  };
  next();
  next();
  return readBlock(1);
}
