// Where net tables are written and read, on both sides.
import { attempt } from "../../host/failure";
import { declaredNetTables } from "../net-tables";
import { remembered } from "../remembered";
import type { Side } from "./events";
import { type Name, nameOfWord } from "./flow/names";
import { type Reading, comparisonsByListener, readingByListener, readingOfResult } from "./flow/payloads";
import type { Program } from "./flow/program";
import { type Route, namesAt, routesByArgument, routesTo } from "./flow/routes";
import type { Panorama } from "./panorama";
import type { Word } from "./span";

export interface NetTableUse {
  side: Side;
  table: Name;
  /** Empty where the whole table is read. */
  keys: Name[];
  route: Route;
}

export interface NetTableRead extends NetTableUse {
  /** What is read of the value, where that is of one key. */
  reading?: () => Reading;
  isListener?: true;
}

export interface NetTableUses {
  writes: NetTableUse[];
  reads: NetTableRead[];
}

/** The argument of `CustomNetTables:SetTableValue` that holds the value. */
export const WRITTEN_VALUE_AT = 3;

/** Nothing if the file that declares them is broken. */
export function declaredTables({ source }: Panorama): string[] | undefined {
  const declared = attempt("syntax", () => declaredNetTables(source.addon)).value;
  return Array.isArray(declared) ? declared : undefined;
}

/** The table's name, where it is certain and in code that runs. */
export function certainTable({ server }: Panorama, { table, route }: NetTableUse): Word | undefined {
  return table.kind === "exact" && table.isCertain && !route.isGuess && server.runs(route.origin.span.path)
    ? table
    : undefined;
}

function keyedUses(program: Program, side: Side, method: string): NetTableUse[] {
  const tableAt = side === "server" ? 1 : 0;
  return routesTo(program, `CustomNetTables.${method}`, tableAt)
    .flatMap((route) => routesByArgument(route, tableAt + 1))
    .flatMap((route) => {
      const keys = namesAt(route, tableAt + 1);
      return namesAt(route, tableAt).map((table) => ({ side, table, keys, route }));
    });
}

function wholeReads(program: Program, method: string): NetTableUse[] {
  return routesTo(program, `CustomNetTables.${method}`, 0).flatMap((route) =>
    namesAt(route, 0).map((table): NetTableUse => ({ side: "interface", table, keys: [], route })),
  );
}

/** A listener gets the table, the key and the value, and picks its keys by comparing. */
function asListener(use: NetTableUse): NetTableRead {
  const keys = comparisonsByListener(use.route, 1, 1).map(nameOfWord);
  return { ...use, keys, isListener: true, reading: () => readingByListener(use.route, 1, 2) };
}

export const netTableUsesOf = remembered(({ program, server }: Panorama): NetTableUses => {
  const lookUps = [
    ...keyedUses(program, "interface", "GetTableValue"),
    ...keyedUses(server.program, "server", "GetTableValue"),
  ];
  return {
    writes: keyedUses(server.program, "server", "SetTableValue"),
    reads: [
      ...lookUps.map((use) => ({ ...use, reading: () => readingOfResult(use.route) })),
      ...wholeReads(program, "GetAllTableValues"),
      ...wholeReads(program, "SubscribeNetTableListener").map(asListener),
    ],
  };
});
