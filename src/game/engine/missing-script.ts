import { whyMissing } from "../../addon/missing-script";
import { Refusal, Unsupported } from "../lua/values";
import type { World } from "./world";

/** The error for a script that is not there. It is not the addon's where the script is only uncompiled, or out of bounds. */
export function missingScript({ addon }: World, file: string, message: string): Error {
  const reason = whyMissing(addon.files, file);
  return reason === undefined ? new Refusal(message) : new Unsupported(reason);
}
