import { expect, test } from "vitest";
import { panoramaNames } from "../../../src/addon/panorama/names";
import { sentByInterface } from "../../../src/addon/panorama/sent";
import { Checker } from "../../../src/check/checker";
import { type Parts, addonWith } from "../../check/panorama/support";
import { folderWith } from "../../support/folders";

const SEND = "GameEvents.SendCustomGameEventToServer";

const open = (parts: Parts) => new Checker({ dota: false }).open(`${folderWith(addonWith(parts))}/game`);

test("what is sent has the literals of each handler", () => {
  const js = `function Pick(lane, rank) { const id = Players.GetLocalPlayer(); ${SEND}("pick", { lane, rank: parseInt(rank), id }); }`;
  const sent = sentByInterface(
    open({ js, panels: `<Button onactivate="Pick('top', '1')" /><Button onactivate="Pick('mid', 2)" />` }),
  );
  expect(sent.map(({ fields }) => fields.map(({ values }) => values))).toEqual([
    [["top"], [1], []],
    [["mid"], [2], []],
  ]);
  expect(sent[0]).toMatchObject({
    name: "pick",
    screen: "Hud",
    handler: `onactivate="Pick('top', '1')"`,
    line: 2,
    isAtLoad: false,
  });
  expect(sent[0].fields[2]).toMatchObject({ name: "id", isComputed: true, source: "Players.GetLocalPlayer()" });
});

test("what is sent says when", () => {
  const js = `$.Schedule(1, () => ${SEND}("ready", {}));
    GameEvents.Subscribe("ask", () => ${SEND}("answer", { ...Game.GetMapInfo() }));
    function Button(name) { $.GetContextPanel().SetPanelEvent("onactivate", () => ${SEND}("click", { name })); }
    Button("a");
    function debug() { Button("b"); }
    ${SEND}($.Language(), {});`;
  expect(sentByInterface(open({ js }))).toMatchObject([
    { name: "ready", isAtLoad: true, hasOtherFields: false },
    { name: "answer", isAtLoad: false, after: "ask", hasOtherFields: true },
    { name: "click", isAtLoad: false, after: undefined },
  ]);
});

test("names are listed on both sides, at their own text", () => {
  const subject = open({
    panels: '<Label id="Lane" text="#lane" />',
    js: `$("#Lane"); ${SEND}("pick", {}); CustomNetTables.GetAllTableValues("game");`,
    lua: 'CustomGameEventManager:RegisterListener("pick", print)',
  });
  const written = panoramaNames(subject).map(({ kind, role, path, start, end }) => {
    return `${kind} ${role} ${subject.disk.text(subject.addon.files.root + path)?.slice(start, end)}`;
  });
  expect(written).toEqual([
    "event definition pick",
    "event use pick",
    "net-table use game",
    "token use lane",
    "panel-id definition Lane",
    "panel-id use Lane",
  ]);
});
