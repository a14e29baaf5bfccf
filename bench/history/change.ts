// What a commit changes, as far as `play` could notice.
import { basename } from "node:path";
import type { PlayFinding } from "../../src/play/outcome";
import type { Clone } from "./clone";

const OF_THE_GAME = /(^|\/)(scripts\/.*\.(lua|txt|kv)|addoninfo\.txt)$/i;
const OF_THE_INTERFACE = /(^|\/)panorama\/.*\.([jt]sx?|xml)$/i;
const OF_ABILITIES = /\/(npc_(abilities|items)_\w+\.txt$|(abilities|items|heroes)\/)/i;
/** A word of a message that is no English: one in quotes, or with an underscore or a capital inside. */
const NAME_IN_MESSAGE = /(?<=')\w+(?=')|\w*(_|[a-z][A-Z])\w*/g;
const NAME_IN_QUOTES = /(?<=["'])\w+(?=["'])/g;

const namesIn = (text: string) => new Set(text.match(/\w+/g));

export class Change {
  /** Those that `play` reads. */
  private readonly files: string[];
  private readonly changedNames: Set<string>;
  private readonly nearbyNames: Set<string>;

  constructor(clone: Clone, commit: string) {
    const show = (...flags: string[]) =>
      clone.git(["show", "--text", "--format=", ...flags, commit]).toString("latin1");
    this.files = show("--name-only")
      .split("\n")
      .filter((file) => OF_THE_GAME.test(file) || OF_THE_INTERFACE.test(file));
    const changedLines = show("--unified=0").match(/^(\+(?!\+\+)|-(?!-- )).*/gm) ?? [];
    this.changedNames = namesIn(changedLines.join("\n"));
    this.nearbyNames = namesIn(show("--unified=40"));
  }

  get isReadByPlay(): boolean {
    return this.files.length > 0;
  }

  get isOnlyOfAbilities(): boolean {
    return this.files.every((file) => OF_ABILITIES.test(file));
  }

  /** Whether the name stands within some lines of the change, or in a changed file's path. */
  isNear(name: string): boolean {
    return this.nearbyNames.has(name);
  }

  /** Whether the finding came by way of a changed file, or shares a name with a changed line. */
  mayAffect({ file, message, sourceLine, traceback, cause }: PlayFinding): boolean {
    const places = [file, traceback, cause].join().toLowerCase();
    const isOnTheWay = this.files.some((path) => places.includes(basename(path).toLowerCase()));
    const names = [...(message.match(NAME_IN_MESSAGE) ?? []), ...(sourceLine.match(NAME_IN_QUOTES) ?? [])];
    return isOnTheWay || names.some((name) => this.changedNames.has(name));
  }
}
