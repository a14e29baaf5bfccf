// Printers take their colours from here. Left to itself, picocolors also paints a file or a pipe, on Windows and in CI.
import picocolors from "picocolors";

export function wantsColor(isTerminal: boolean, { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal && TERM !== "dumb";
}

export const colors = picocolors.createColors(wantsColor(process.stdout.isTTY === true, process.env));
