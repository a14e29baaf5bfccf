import { useState } from "preact/hooks";
import type { Measure } from "../../game/recording/scene";
import type { AbilityRow } from "../data";
import { Badge, Filter, matches, useFirst } from "./parts";
import type { Moment } from "./replay/replay";
import { rangeText } from "./words";

interface Column {
  title: string;
  sortKey(row: AbilityRow): string | number;
}

const SHOWN_AT_FIRST = 25;
const VERDICTS = ["failed", "unsupported", "ok"];
const MEASURES: [Measure, string][] = [
  ["damage", "Damage"],
  ["healing", "Healing"],
  ["duration", "Durations"],
  ["cost", "Mana"],
  ["cooldown", "Cooldown"],
];

const VERDICT: Column = { title: "Verdict", sortKey: ({ verdict = "ok" }) => VERDICTS.indexOf(verdict) };
const COLUMNS: Column[] = [
  { title: "Ability", sortKey: ({ name }) => name },
  VERDICT,
  { title: "Casts", sortKey: ({ casts }) => casts },
  { title: "Level", sortKey: ({ uses }) => uses.at(-1)?.level ?? 0 },
  ...MEASURES.map(([measure, title]): Column => ({
    title,
    sortKey: ({ uses }) => uses.at(-1)?.seen[measure]?.[1] ?? 0,
  })),
];

function compared(a: string | number, b: string | number): number {
  return typeof a === "number" && typeof b === "number" ? a - b : String(a).localeCompare(String(b));
}

function Row({ row, goTo }: { row: AbilityRow; goTo: (moment: Moment) => void }) {
  const { name, verdict, casts, uses, values, replay } = row;
  return (
    <tr>
      <th scope="row">
        {replay === undefined ? (
          name
        ) : (
          <button class="link" title="Show its replay" onClick={() => goTo({ replay })}>
            {name}
          </button>
        )}
      </th>
      <td>{verdict === undefined ? "used" : <Badge kind={verdict} />}</td>
      <td class="figure">{casts}</td>
      <td class="figure">
        {uses.map(({ level }) => (
          <div>{level}</div>
        ))}
      </td>
      {MEASURES.map(([measure]) => (
        <td class="figure">
          {uses.map(({ seen: { [measure]: range } }) => (
            <div>{range === undefined ? "–" : rangeText(range)}</div>
          ))}
        </td>
      ))}
      <td class="values">
        {values.map(([key, levels]) => (
          <span>
            {key} <b>{levels}</b>{" "}
          </span>
        ))}
      </td>
    </tr>
  );
}

export function Abilities({ rows, goTo }: { rows: AbilityRow[]; goTo: (moment: Moment) => void }) {
  const [text, setText] = useState("");
  const [order, setOrder] = useState({ column: VERDICT, sign: 1 });
  const sorted = rows
    .filter(({ name, verdict = "" }) => matches(name, text) || verdict === text.trim())
    .sort((a, b) => order.sign * compared(order.column.sortKey(a), order.column.sortKey(b)));
  const [shown, more] = useFirst(sorted, SHOWN_AT_FIRST);
  if (rows.length === 0) return <p>None of the addon's own abilities was used. With --cast, play tries each.</p>;

  const heading = (column: Column) => {
    const isChosen = column === order.column;
    const direction = order.sign > 0 ? "ascending" : "descending";
    return (
      <th scope="col" aria-sort={isChosen ? direction : undefined}>
        <button class="link" onClick={() => setOrder({ column, sign: isChosen ? -order.sign : 1 })}>
          {column.title}
        </button>
      </th>
    );
  };
  return (
    <>
      <p class="hint">
        What was seen at the lowest and the highest level, a line each. Damage is of one hit, as dealt and before
        armour; durations are of its modifiers.
      </p>
      <Filter label="Name or verdict" text={text} setText={setText} />
      <div class="wide">
        <table>
          <thead>
            <tr>
              {COLUMNS.map(heading)}
              <th scope="col">In KV</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <Row key={row.name} row={row} goTo={goTo} />
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </>
  );
}
