// A save's revisions. The history ends with what the server last saw, so any other text in the save's place was
// put there by hand, and becomes a revision of its own: no match that loaded before it can save over it.
import type { Revision, Shelf } from "./backend";

/** How many later writes may pass before a retry is no longer recognised. */
const REMEMBERED_WRITES = 100;
const NO_WRITE = "-";

export const DEFAULT_KEPT = 10;

export const isDamaged = (text: string): boolean => /\p{Cs}/u.test(text);

const following = (top: Revision | undefined, revision: number, id: string, text: string): Revision => ({
  revision,
  text,
  ids: [id, ...(top?.revision === revision - 1 ? top.ids : [])].slice(0, REMEMBERED_WRITES),
});

export class History {
  /** Nothing if there is no save now, though there may be earlier revisions. */
  current?: Revision;
  private top?: Revision;
  private kept: number[] = [];

  private constructor(
    private readonly shelf: Shelf,
    private readonly limit: number,
  ) {}

  /** `limit` is how many earlier revisions a write leaves. */
  static async of(shelf: Shelf, limit = Infinity): Promise<History> {
    const history = new History(shelf, limit);
    await history.catchUp();
    return history;
  }

  private async catchUp(): Promise<void> {
    const head = await this.shelf.head();
    this.kept = await this.shelf.kept();
    const isNew = this.kept.length === 0;
    this.top = isNew ? undefined : await this.shelf.read(this.kept[0]);
    const previous = isNew ? await this.shelf.previous() : undefined;
    if (previous) await this.add(previous);
    if (!head) return;
    const { top } = this;
    if (!top || head.revision > top.revision) await this.add(head);
    // Format 1 does not keep the revision that a file from previous/ was copied over.
    else if (isNew) await this.add(following(top, top.revision + 2, NO_WRITE, head.text));
    else if (head.text !== top.text) await this.add(following(top, top.revision + 1, NO_WRITE, head.text));
    this.current = this.top;
  }

  private async add(next: Revision): Promise<void> {
    // A write that changes nothing does not use up an earlier revision.
    const earlier = this.kept.slice(next.text === this.top?.text ? 1 : 0).slice(0, this.limit);
    const dropped = this.kept.filter((revision) => !earlier.includes(revision));
    await this.shelf.keep(next, dropped);
    this.kept = [next.revision, ...earlier];
    this.top = next;
  }

  /** The revisions before the current one, newest first. */
  get earlier(): number[] {
    return this.kept.slice(this.current ? 1 : 0);
  }

  async read(revision: number | undefined): Promise<Revision | undefined> {
    return revision !== undefined && this.kept.includes(revision) ? this.shelf.read(revision) : undefined;
  }

  /** Numbers never repeat, even after a deletion, so that no old base fits a new save. */
  async write(text: string, id = NO_WRITE, least = 1): Promise<number> {
    const revision = Math.max(least, (this.top?.revision ?? (await this.shelf.floor())) + 1);
    const next = following(this.top, revision, id, text);
    await this.shelf.setHead(next, text === this.current?.text ? undefined : this.current);
    await this.add(next);
    this.current = next;
    return revision;
  }

  /** The revision that the write made, now or in an earlier try; nothing for a conflict. */
  async writeOnce(base: number, id: string, text: string): Promise<number | undefined> {
    const { revision = 0, ids = [] } = this.current ?? {};
    if (revision === base) return this.write(text, id);
    const back = ids.indexOf(id);
    return back >= 0 && (base === 0 || revision - back === base + 1) ? revision - back : undefined;
  }

  /** Says whether there was anything to erase. */
  async erase(): Promise<boolean> {
    if (this.top) await this.shelf.erase(this.top.revision);
    return this.top !== undefined;
  }
}
