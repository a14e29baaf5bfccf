// How far a run is: one line that is written over on a terminal, and a line now and then in a log.
import type { Progress } from "../../play/run";
import { harmless } from "../report/print";
import { clockTime } from "./print";

const FIRST_LINE_MILLISECONDS = 2000;
const LINE_MILLISECONDS = 5000;

export class ProgressLine {
  private text = "loading the addon";
  private readonly beganAt = performance.now();
  private timer?: NodeJS.Timeout;

  constructor(private readonly isCast: boolean) {
    if (!process.stderr.isTTY) this.logAfter(FIRST_LINE_MILLISECONDS);
  }

  show({ done, total, ability }: Progress): void {
    if (this.isCast)
      this.text = ability === undefined ? `starting the addon, to try ${total}` : `${done}/${total} ${ability}`;
    else this.text = done === 0 ? "starting the match" : `played ${clockTime(done)} of ${clockTime(total)}`;
    this.overwrite(this.text);
  }

  end(): void {
    clearTimeout(this.timer);
    this.overwrite("");
  }

  private overwrite(text: string): void {
    const { stderr } = process;
    if (stderr.isTTY) stderr.write(`\r\x1b[K${harmless(text).slice(0, (stderr.columns || 80) - 1)}`);
  }

  private logAfter(milliseconds: number): void {
    this.timer = setTimeout(() => {
      process.stderr.write(`[${clockTime((performance.now() - this.beganAt) / 1000)}] ${harmless(this.text)}\n`);
      this.logAfter(LINE_MILLISECONDS);
    }, milliseconds);
  }
}
