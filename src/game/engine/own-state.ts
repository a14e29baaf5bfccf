export interface StateOwner {
  /** Only `ownState` touches this. */
  parts?: Map<object, unknown>;
}

/**
 * Declares state that one file keeps for each world or entity, and gives the function that finds it:
 *
 *     const aurasOf = ownState(() => new Set<Modifier>());
 *     aurasOf(world).add(modifier);
 *
 * It is made on first use. Only code that can import that function can reach it, so the order of the folders holds
 * for state too. It hangs on its owner, so that a snapshot of the world takes it along.
 */
export function ownState<State extends object>(make: () => State): (owner: StateOwner) => State {
  return (owner) => {
    owner.parts ??= new Map();
    let state = owner.parts.get(make) as State | undefined;
    if (state === undefined) {
      state = make();
      owner.parts.set(make, state);
    }
    return state;
  };
}
