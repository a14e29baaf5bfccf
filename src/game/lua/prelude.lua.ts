import { installHelpers } from "./helpers.lua";
import { installIo } from "./io.lua";
import { installLua51 } from "./lua51.lua";
import type { Native } from "./native.lua";
import { installVectors } from "./vector.lua";

export function install(native: Native, hasIo: boolean): void {
  installLua51(native);
  installHelpers();
  installVectors(native);
  if (hasIo) installIo(native);
}
