/** Splits at slashes; `\/` is a slash inside a key, as in a model's path, and `\\` a backslash. */
export function splitPath(path: string): string[] {
  const keys = [""];
  for (const [, escaped, plain] of path.matchAll(/\\([\\/])|([^])/g)) {
    if (plain === "/") keys.push("");
    else keys[keys.length - 1] += escaped ?? plain;
  }
  return keys;
}

export function joinPath(keys: string[]): string {
  return keys.map((key) => key.replace(/[\\/]/g, "\\$&")).join("/");
}
