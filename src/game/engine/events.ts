import type { Vm } from "../vm/vm";
import { type Networked, networked } from "./network";

export interface SentEvent {
  name: string;
  data: Networked | undefined;
  /** Absent for an event to all clients. */
  player?: number;
  team?: number;
}

interface Listener {
  name: string;
  isCustom: boolean;
  handler: unknown;
  context?: unknown;
}

/** Game events, and as CustomGameEventManager the custom ones. */
export class Events {
  readonly sent: SentEvent[] = [];
  private readonly listeners = new Map<number, Listener>();
  private lastId = 0;

  constructor(private readonly vm: Vm) {}

  listen(listener: Listener): number {
    if (typeof listener.handler !== "function") throw new Error(`the listener of ${listener.name} is not a function`);
    this.listeners.set(++this.lastId, listener);
    return this.lastId;
  }

  stopAllOf(context: unknown): void {
    for (const [id, listener] of this.listeners)
      if (!listener.isCustom && listener.context === context) this.listeners.delete(id);
  }

  fire(name: string, data: unknown): void {
    for (const { handler, context } of this.listening(name, false))
      this.vm.call(handler, ...(context === undefined ? [] : [context]), data);
  }

  receive(name: string, sender: number, data: object, player: number): void {
    for (const { handler } of this.listening(name, true))
      this.vm.call(handler, sender, { ...(networked(this.vm, data) as object), PlayerID: player });
  }

  private *listening(name: string, isCustom: boolean): Iterable<Listener> {
    for (const [id, listener] of [...this.listeners]) {
      if (listener.name === name && listener.isCustom === isCustom && this.listeners.has(id)) yield listener;
    }
  }

  RegisterListener = (name: string, handler: unknown) => this.listen({ name, handler, isCustom: true });
  UnregisterListener = (id: number) => this.listeners.delete(id);
  Send_ServerToAllClients = (name: string, data: unknown) =>
    void this.sent.push({ name, data: networked(this.vm, data) });
  Send_ServerToTeam = (team: number, name: string, data: unknown) =>
    void this.sent.push({ name, data: networked(this.vm, data), team });
  Send_ServerToPlayer = (player: { id: number } | undefined, name: string, data: unknown) => {
    if (!player) throw new Error(`${name} was sent to a player who is nil`);
    this.sent.push({ name, data: networked(this.vm, data), player: player.id });
  };
}
