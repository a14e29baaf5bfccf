export const TICKS_A_SECOND = 30;
export const TICK = 1 / TICKS_A_SECOND;

/** Scripts write a tick as 0.03, or as a 32-bit float just over 1/30. */
export const ticksFor = (seconds: number): number => Math.ceil(seconds * TICKS_A_SECOND - 1e-3);

export interface Appointment {
  run: (() => void) | undefined;
}

/** Time in ticks, so that sums of seconds do not drift. */
export class Clock {
  ticks = 0;
  private readonly due = new Map<number, Appointment[]>();

  get time(): number {
    return this.ticks / TICKS_A_SECOND;
  }

  /** Runs on the first tick at least `seconds` away, the next at the soonest. */
  after(seconds: number, run: () => void): Appointment {
    const tick = this.ticks + Math.max(1, ticksFor(seconds) || 0);
    const appointment = { run };
    const waiting = this.due.get(tick);
    if (waiting === undefined) this.due.set(tick, [appointment]);
    else waiting.push(appointment);
    return appointment;
  }

  /** Moves on, and gives what is then due. */
  step(): Appointment[] {
    const waiting = this.due.get(++this.ticks) ?? [];
    this.due.delete(this.ticks);
    return waiting;
  }

  tick(): void {
    for (const { run } of this.step()) run?.();
  }
}

export function cancel(appointment: Appointment | undefined): void {
  if (appointment !== undefined) appointment.run = undefined;
}
