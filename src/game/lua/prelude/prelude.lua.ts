import { installClasses } from "./classes.lua";
import { installIo } from "./io.lua";
import { installLua51 } from "./lua51.lua";
import { type Native, type Table, globals } from "./native.lua";
import { installUtilities } from "./utilities.lua";
import { installVlua } from "./vlua.lua";

export function install(native: Native, hasIo: boolean, hasDebug: boolean): void {
  installLua51(native);
  installClasses();
  installUtilities();
  installVlua();
  if (hasIo) installIo(native);
  if (!hasDebug) globals.debug = ((globals.package as Table).loaded as Table).debug = undefined;
}
