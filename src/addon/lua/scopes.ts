import type { Variable } from "./facts";

/** The local names in sight, as a walk goes in and out of blocks. */
export class Scopes {
  private readonly visible = new Map<string, Variable>();
  private readonly declared: { name: string; shadowed?: Variable }[] = [];

  get count(): number {
    return this.declared.length;
  }

  find(name: string): Variable | undefined {
    return this.visible.get(name);
  }

  declare(variable: Variable): void {
    this.declared.push({ name: variable.name, shadowed: this.visible.get(variable.name) });
    this.visible.set(variable.name, variable);
  }

  /** Ends the scope of all that was declared since there were `count` names. */
  closeTo(count: number): void {
    for (const { name, shadowed } of this.declared.splice(count).reverse()) {
      if (shadowed) this.visible.set(name, shadowed);
      else this.visible.delete(name);
    }
  }
}
