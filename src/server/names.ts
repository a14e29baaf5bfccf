import { createHash } from "node:crypto";

function decoded(part: string): string {
  const bytes = part.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, "latin1").toString();
}

/** The slot and the key in a save's name. One of over 80 characters is known only by its hash. */
export function partsOf(name: string): { slot: string; key: string } {
  const [slot, key] = name.split("@").map(decoded);
  return { slot, key };
}

/** Names a save in the log without naming its player. */
export function tagOf(name: string): string {
  return `${name.split("@")[0]}#${createHash("sha256").update(name).digest("hex").slice(0, 8)}`;
}
