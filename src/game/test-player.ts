// A player as a test drives one.
import { issue } from "./combat/commands";
import { OrderType } from "./engine/constants";
import { type Networked, networked } from "./engine/networked";
import type { Player } from "./entities/records";
import type { Entrance } from "./entrance";
import type { Views } from "./lua/views";
import { sendFromClient } from "./match/network";
import { say, setConnected } from "./match/players";
import type { TestPlayer, UnitHandle } from "./types";

export function testPlayerOf(player: Player, views: Views, enter: Entrance): TestPlayer {
  return {
    id: player.id,
    get hero() {
      return views.toTest(player.hero) as UnitHandle;
    },
    say: (text) => enter(() => say(player, text)),
    send: (event, data = {}) => {
      const fields = networked(views.toLua(data)) as Record<string, Networked>;
      enter(() => sendFromClient(player, event, fields));
    },
    buy: (itemName) => {
      const { hero } = player;
      if (hero) enter(() => issue(hero, { type: OrderType.PURCHASE_ITEM, itemName, issuer: player.id }));
    },
    disconnect: () => enter(() => setConnected(player, false)),
    reconnect: () => enter(() => setConnected(player, true)),
  };
}
