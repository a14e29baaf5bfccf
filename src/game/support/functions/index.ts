// A function is modelled if api/models has it. One that is neither there nor in these lists fails by name.
import type { Support } from "../table";
import { DISPLAY_ONLY } from "./display-only";
import { WITHOUT_EFFECT } from "./without-effect";

function isListed(lists: Record<string, string[] | undefined>, className: string, name: string): boolean {
  return lists[className]?.includes(name) ?? false;
}

/** `className` is the class that declares it, or "" for a global function. */
export function supportOfRecorded(className: string, name: string): Support | undefined {
  if (isListed(DISPLAY_ONLY, className, name)) return "display only";
  return isListed(WITHOUT_EFFECT, className, name) ? "without effect" : undefined;
}
