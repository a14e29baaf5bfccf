// The `io` of the Workshop Tools, on files in memory.
import { type Native, globals } from "./native.lua";

function openFile(native: Native, path: string, mode: string, initial: string) {
  const canWrite = string.find(mode, "[wa+]")[0] !== undefined;
  let content = initial;
  let position = mode.startsWith("a") ? content.length : 0;
  let isOpen = true;

  const take = (count: number) => {
    const text = string.sub(content, position + 1, position + count);
    position += text.length;
    return text;
  };
  const read = (format: unknown = "*l") => {
    const kind = typeof format === "number" ? "" : string.match(format as string, "^%*?(.)")[0];
    if (kind === "a") return take(content.length);
    if (position >= content.length) return undefined;
    if (typeof format === "number") return take(format);
    const line = take(string.match(content, kind === "n" ? "^%s*%S*" : "^[^\n]*\n?", position + 1)[0].length);
    return kind === "n" ? tonumber(line) : kind === "L" ? line : string.gsub(line, "\n$", "")[0];
  };

  const file: Record<string, unknown> = {};
  const define = (name: string, method: (...parts: never[]) => unknown) => {
    file[name] = (_: unknown, ...parts: never[]) =>
      isOpen ? method(...parts) : error("attempt to use a closed file", 2);
  };
  define("read", read);
  define("lines", () => () => read());
  define("setvbuf", () => true);
  define("flush", () => true);
  define("close", () => !(isOpen = false));
  define(
    "seek",
    (whence = "cur", offset = 0) =>
      (position = offset + (whence === "set" ? 0 : whence === "end" ? content.length : position)),
  );
  define("write", (...texts: string[]) => {
    if (!canWrite) return undefined;
    const text = [...texts].join("");
    content = string.sub(content, 1, position) + text + string.sub(content, position + text.length + 1);
    position += text.length;
    native.writeFile(path, content);
    return file;
  });
  return file;
}

export function installIo(native: Native): void {
  const open = (path: string, mode = "r"): LuaMultiReturn<unknown[]> => {
    const content = mode.startsWith("w") ? "" : native.readFile(path);
    if (content === undefined && mode.startsWith("r"))
      return $multi(undefined, `${path}: No such file or directory`, 2);
    if (!mode.startsWith("r")) native.writeFile(path, content ?? "");
    return $multi(openFile(native, path, mode, content ?? ""));
  };
  const use = (file: unknown) => file as { lines(): unknown; close(): unknown };
  globals.io = {
    open,
    lines: (path: string) => use(open(path)[0] ?? error(`${path}: No such file or directory`, 2)).lines(),
    close: (file: unknown) => use(file).close(),
    write: (...texts: string[]) => native.print([...texts].join("")),
  };
}
