// A save's revisions. The history ends with what the server last saw, so any other text in the save's place was
// put there by hand, and becomes a revision of its own: no match that loaded before it can save over it.
import type { Change, Revision, Stored } from "./backend";

/** How many later writes may pass before a retry is no longer recognised. */
const REMEMBERED_WRITES = 100;
const NO_WRITE = "-";

export const DEFAULT_KEPT = 10;

function following(top: Revision | undefined, revision: number, id: string, text: string): Revision {
  const earlierIds = top?.revision === revision - 1 ? top.ids : [];
  return { revision, text, ids: [id, ...earlierIds].slice(0, REMEMBERED_WRITES) };
}

/** Works in memory alone. `change` says what a back end must do to match it. */
export class History {
  /** Nothing if there is no save now, though there may be earlier revisions. */
  current?: Revision;
  private top?: Revision;
  private kept: number[];
  private readonly added: Revision[] = [];
  private written?: Revision;
  private replaced?: Revision;
  private isErased = false;

  /** `limit` is how many earlier revisions a write leaves. */
  constructor(
    private readonly stored: Stored,
    private readonly readStored: (revisions: number[]) => Promise<Revision[]>,
    private readonly limit: number,
  ) {
    this.top = stored.top;
    this.kept = stored.kept;
    this.catchUp();
  }

  private catchUp(): void {
    const { head, previous } = this.stored;
    const isFormat1 = this.kept.length === 0;
    if (isFormat1 && previous) this.add(previous);
    if (!head) return;
    const { top } = this;
    if (!top || head.revision > top.revision) {
      this.add(head);
    } else if (isFormat1 || head.text !== top.text) {
      // Format 1 does not keep the revision that a file from previous/ was copied over, so that number is passed by.
      const revision = top.revision + (isFormat1 ? 2 : 1);
      this.add({ ...following(top, revision, NO_WRITE, head.text), time: head.time });
    }
    this.current = this.top;
  }

  private add(next: Revision): void {
    // A write that changes nothing does not use up an earlier revision.
    const earlier = next.text === this.top?.text ? this.kept.slice(1) : this.kept;
    // A list in PostgreSQL may name a revision whose row someone has deleted.
    const others = earlier.filter((revision) => revision !== next.revision);
    this.kept = [next.revision, ...others.slice(0, this.limit)];
    this.added.push(next);
    this.top = next;
  }

  /** The numbers of all revisions, newest first. */
  get revisions(): number[] {
    return this.kept;
  }

  /** The number of the newest revision before the current one. */
  get previous(): number | undefined {
    return this.kept.at(this.current ? 1 : 0);
  }

  /** In the order asked for, without those that are gone. */
  async readAll(revisions: number[]): Promise<Revision[]> {
    const found = new Map(this.added.map((each) => [each.revision, each]));
    if (this.stored.top) found.set(this.stored.top.revision, this.stored.top);
    const wanted = revisions.filter((revision) => this.kept.includes(revision));
    const missing = wanted.filter((revision) => !found.has(revision));
    if (missing.length > 0) {
      for (const each of await this.readStored(missing)) found.set(each.revision, each);
    }
    return wanted.map((revision) => found.get(revision)).filter((each) => each !== undefined);
  }

  async read(revision: number | undefined): Promise<Revision | undefined> {
    if (revision === undefined) return undefined;
    return (await this.readAll([revision])).at(0);
  }

  /** Numbers never repeat, even after a deletion, so that no old base fits a new save. */
  write(text: string, id = NO_WRITE, least = 1): number {
    const revision = Math.max(least, (this.top?.revision ?? this.stored.floor) + 1);
    const next = following(this.top, revision, id, text);
    if (text !== this.current?.text) this.replaced = this.current;
    this.add(next);
    this.current = next;
    this.written = next;
    return revision;
  }

  /** The revision that the write made, now or in an earlier try; nothing for a conflict. */
  writeOnce(base: number, id: string, text: string): number | undefined {
    const { revision = 0, ids = [] } = this.current ?? {};
    if (revision === base) return this.write(text, id);
    const writesSince = ids.indexOf(id);
    if (writesSince < 0) return undefined;
    const made = revision - writesSince;
    return base === 0 || made === base + 1 ? made : undefined;
  }

  /** Says whether there was anything to erase. */
  erase(): boolean {
    this.isErased = true;
    return this.top !== undefined;
  }

  get change(): Change | undefined {
    if (this.isErased && this.top) return { kind: "erase", highest: this.top.revision };
    if (this.added.length === 0) return undefined;
    const kept = new Set(this.kept);
    return {
      kind: "write",
      added: this.added.filter(({ revision }) => kept.has(revision)),
      dropped: this.stored.kept.filter((revision) => !kept.has(revision)),
      kept: this.kept,
      head: this.written,
      replaced: this.replaced,
    };
  }
}
