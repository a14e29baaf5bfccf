export const TICKS_A_SECOND = 30;

interface Appointment {
  due: number;
  run: () => void;
}

/** Time in ticks, so that sums of seconds do not drift. */
export class Clock {
  ticks = 0;
  /** Stands still in a pause. */
  gameTicks = 0;
  isPaused = false;
  private target = 0;
  private readonly appointments = new Map<unknown, Appointment>();

  /** Runs on the first tick at least `seconds` away, the next at the soonest. Replaces an appointment of the same name. */
  after(seconds: number, run: () => void, name: unknown = run): void {
    this.appointments.delete(name);
    this.appointments.set(name, { due: this.ticks + Math.max(1, Math.ceil(seconds * TICKS_A_SECOND - 1e-6)), run });
  }

  cancel(name: unknown): void {
    this.appointments.delete(name);
  }

  /** How many ticks are due once `seconds` more have passed. */
  ticksIn(seconds: number): number {
    if (!(seconds >= 0 && seconds < Infinity)) throw new RangeError("advance takes a number of seconds, 0 or more");
    this.target = Math.min(this.target, this.ticks + 1 - 1e-3) + seconds * TICKS_A_SECOND;
    return Math.floor(this.target + 1e-6) - this.ticks;
  }

  tick(): void {
    this.ticks++;
    if (!this.isPaused) this.gameTicks++;
    for (const [name, appointment] of [...this.appointments]) {
      if (appointment.due > this.ticks || this.appointments.get(name) !== appointment) continue;
      this.appointments.delete(name);
      appointment.run();
    }
  }
}
