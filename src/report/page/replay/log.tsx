// What happened up to the chosen moment.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ActorId, Entry, EntryKind, Scene } from "../../../game/recording/scene";
import type { ReportFinding } from "../../data";
import { Badge, Fold } from "../parts";
import { clock, figure, nameOf } from "../words";
import { countUpTo } from "./state";

const LINES_BEFORE = 80;
const LINES_AFTER = 4;
const KINDS: Record<EntryKind, string> = {
  cast: "casts",
  hit: "damage",
  heal: "heals",
  modifier: "modifiers",
  death: "deaths",
  trigger: "triggers",
  print: "prints",
};

function Explanation({ steps, lost }: { steps: [string, number][]; lost: number }) {
  const change = (amount: number, before: number) => (amount > before ? "+" : "−") + figure(Math.abs(amount - before));
  return (
    <table class="steps">
      {steps.map(([step, amount], at) => (
        <tr>
          <th scope="row">{step}</th>
          <td class="figure">{at > 0 && change(amount, steps[at - 1][1])}</td>
          <td class="figure">{figure(amount)}</td>
        </tr>
      ))}
      <tr class="total">
        <th scope="row">health lost</th>
        <td />
        <td class="figure">{figure(lost)}</td>
      </tr>
    </table>
  );
}

function Sentence({ scene, entry }: { scene: Scene; entry: Entry }) {
  const { subject, verb, object, name, amount, damageType, steps } = entry;
  const who = (id: ActorId | undefined) => (id === undefined ? "" : nameOf(scene.actors[id]));
  const words = (
    <>
      {who(subject)} <i>{verb}</i> {who(object)}{" "}
      {amount !== undefined && (
        <>
          for <b>{figure(amount)}</b> {damageType}{" "}
        </>
      )}
      {name !== undefined && <code>{name}</code>}
    </>
  );
  if (steps === undefined) return <div>{words}</div>;
  return <Fold summary={words} inside={() => <Explanation steps={steps} lost={amount ?? 0} />} />;
}

interface LogProps {
  scene: Scene;
  findings: ReportFinding[];
  time: number;
  setTime(this: void, time: number): void;
  chosen: ActorId | undefined;
}

export function Log({ scene, findings, time, setTime, chosen }: LogProps) {
  const [hidden, setHidden] = useState<string[]>([]);
  const [isChosenOnly, setChosenOnly] = useState(false);
  const only = isChosenOnly ? chosen : undefined;
  const lines = useMemo(() => {
    const entries = scene.log.filter(
      ({ kind, subject, object }) =>
        !hidden.includes(kind) && (only === undefined || subject === only || object === only),
    );
    return [...entries, ...findings].sort((a, b) => a.time - b.time);
  }, [scene, findings, hidden, only]);
  const passed = countUpTo(lines, time, (line) => line.time);
  const first = Math.max(0, passed - LINES_BEFORE);

  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [passed, lines]);
  const toggle = (kind: string) =>
    setHidden(hidden.includes(kind) ? hidden.filter((each) => each !== kind) : [...hidden, kind]);
  return (
    <div class="panel log">
      <h3>Log</h3>
      <div class="kinds">
        {Object.entries(KINDS).map(([kind, title]) => (
          <label>
            <input type="checkbox" checked={!hidden.includes(kind)} onChange={() => toggle(kind)} /> {title}
          </label>
        ))}
        <label>
          <input
            type="checkbox"
            checked={isChosenOnly}
            disabled={chosen === undefined}
            onChange={() => setChosenOnly(!isChosenOnly)}
          />{" "}
          this unit only
        </label>
      </div>
      <ol ref={list}>
        {lines.slice(first, passed + LINES_AFTER).map((line, at) => (
          <li key={first + at} class={first + at < passed ? "" : "coming"}>
            <button class="link time" title="Go to this moment" onClick={() => setTime(line.time)}>
              {clock(line.time)}
            </button>
            {"severity" in line ? (
              <div>
                <Badge kind={line.severity} /> {line.message}
              </div>
            ) : (
              <Sentence scene={scene} entry={line} />
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}
