import { AddonFiles } from "../addon/files";

function areSame(first: Uint8Array | undefined, second: Uint8Array | undefined): boolean {
  return first === undefined || second === undefined ? first === second : Buffer.compare(first, second) === 0;
}

/** An addon's files, which can tell whether some earlier work would read the same again. */
export class WatchedFiles extends AddonFiles {
  private asked?: Set<string>;

  override find(path: string): string | undefined {
    this.asked?.add(path);
    return super.find(path);
  }

  /** Gives what `work` does, and a test of whether every file that it looked for is still as it was. */
  noting<Result>(work: () => Result): { result: Result; isUnchanged: () => boolean } {
    const asked = new Set<string>();
    this.asked = asked;
    const result = work();
    this.asked = undefined;
    const contents = Array.from(asked, (path) => ({ path, bytes: this.bytes(path) }));
    return { result, isUnchanged: () => contents.every(({ path, bytes }) => areSame(bytes, this.bytes(path))) };
  }
}
