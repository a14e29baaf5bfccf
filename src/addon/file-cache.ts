type Source = string | Uint8Array;

function isSame(one: Source, other: Source): boolean {
  if (one === other) return true;
  return typeof one !== "string" && typeof other !== "string" && Buffer.compare(one, other) === 0;
}

/** What was worked out from a file, kept until the file's content changes. It holds one result for each kind and file. */
export class FileCache {
  private readonly results = new Map<string, { source: Source; value: unknown }>();

  /** `kind` names what `make` gives, which must depend on nothing but the path and the source. */
  get<Value>(kind: string, path: string, source: Source, make: () => Value): Value {
    const key = `${kind}\n${path}`;
    const known = this.results.get(key);
    if (known && isSame(known.source, source)) {
      // The next comparison is then one of identity.
      known.source = source;
      return known.value as Value;
    }
    const value = make();
    this.results.set(key, { source, value });
    return value;
  }
}
