/** Runs `body` with some globals replaced; `false` removes one. */
export function withGlobals(replacements: Record<string, unknown>, body: () => void): void {
  const globals = _G as unknown as Record<string, unknown>;
  const originals: Record<string, unknown> = {};
  for (const name in replacements) {
    originals[name] = globals[name];
    globals[name] = replacements[name] === false ? undefined : replacements[name];
  }
  const [passed, problem] = pcall(body);
  for (const name in replacements) globals[name] = originals[name];
  if (!passed) throw problem;
}
