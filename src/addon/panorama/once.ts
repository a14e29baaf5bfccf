/** Makes a function of one object work its answer out once, and forget it with the object. */
export function oncePer<Key extends object, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, workOut(key));
    return known.get(key) as Value;
  };
}

/** The same for a function of a name. The answers last as long as the function. */
export function oncePerName<Value extends object>(workOut: (name: string) => Value): (name: string) => Value {
  const known = new Map<string, Value>();
  return (name) => {
    const value = known.get(name) ?? workOut(name);
    known.set(name, value);
    return value;
  };
}
