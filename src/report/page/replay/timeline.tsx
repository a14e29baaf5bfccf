// Play, pause and scrub.
import { useEffect, useState } from "preact/hooks";
import type { Scene } from "../../../game/recording/scene";
import type { ReportFinding } from "../../data";
import { clock } from "../words";

const SPEEDS = [0.25, 1, 4, 16];
const KEY_SECONDS: Record<string, number | undefined> = {
  ArrowLeft: -0.1,
  ArrowDown: -0.1,
  ArrowRight: 0.1,
  ArrowUp: 0.1,
};

interface TimelineProps {
  scene: Scene;
  findings: ReportFinding[];
  time: number;
  setTime(this: void, time: number): void;
}

export function Timeline({ scene: { start, end }, findings, time, setTime }: TimelineProps) {
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const seek = (wanted: number) => setTime(Math.min(end, Math.max(start, wanted)));

  // Each picture asks for the next, as long as it plays.
  const shownAt = performance.now();
  useEffect(() => {
    if (!isPlaying) return;
    if (time >= end) return setPlaying(false);
    const frame = requestAnimationFrame(() => seek(time + (speed * (performance.now() - shownAt)) / 1000));
    return () => cancelAnimationFrame(frame);
  });

  const toggle = () => {
    if (!isPlaying && time >= end) seek(start);
    setPlaying(!isPlaying);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const seconds = KEY_SECONDS[event.key];
    if (seconds === undefined && event.key !== " ") return;
    event.preventDefault();
    if (seconds === undefined) toggle();
    else seek(Math.round(100 * (time + seconds * (event.shiftKey ? 50 : 1))) / 100);
  };
  return (
    <div class="timeline">
      <button class="play" onClick={toggle}>
        {isPlaying ? "Pause" : "Play"}
      </button>
      <div class="track">
        <div class="pins" aria-hidden="true">
          {findings.map(({ time: at, severity }) => (
            <span
              class={severity}
              style={{ left: `${(100 * Math.max(0, at - start)) / Math.max(0.01, end - start)}%` }}
            >
              {severity === "error" ? "✕" : "▲"}
            </span>
          ))}
        </div>
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={clock(time)}
          min={start}
          max={end}
          step="any"
          value={time}
          onKeyDown={onKeyDown}
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
      </div>
      <span class="clock">
        {clock(time)} / {clock(end)}
      </span>
      <select aria-label="Speed" value={speed} onChange={(event) => setSpeed(Number(event.currentTarget.value))}>
        {SPEEDS.map((each) => (
          <option value={each}>×{each}</option>
        ))}
      </select>
    </div>
  );
}
