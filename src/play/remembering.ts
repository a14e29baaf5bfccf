/** Makes a function that works out its result once for each key. */
export function remembering<Result>(find: (key: string) => Result): (key: string) => Result {
  const known = new Map<string, Result>();
  return (key) => {
    const result = known.get(key) ?? find(key);
    known.set(key, result);
    return result;
  };
}
