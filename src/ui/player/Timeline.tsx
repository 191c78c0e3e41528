import { memo, type PointerEvent, useMemo, useRef } from "react";
import type { DemoRecording } from "../../core/demo/record.ts";
import { findingTitle } from "../../core/trace/findings.ts";
import { type Segment, segmentsOf, type StepRange } from "../../scene/read/timeline.ts";
import { rangeOf, seek } from "../../store/playback.ts";
import { useStore } from "../../store/store.ts";

/** However long set-up is, it takes no more of the timeline than this. */
const SET_UP_SHARE = 0.1;
const MOST_MARKS = 100;

/** Steps to positions from 0 to 1, and back. */
function scaleOf({ first, last }: StepRange, openingStep: number) {
  const knee = Math.min(Math.max(openingStep, first), last);
  const share = knee === last ? 1 : Math.min((knee - first) / (last - first), SET_UP_SHARE);
  const between = (value: number, [a, b]: number[], [c, d]: number[]) =>
    a === b ? c : c + ((value - a) / (b - a)) * (d - c);
  return {
    positionOf: (step: number) =>
      step <= knee ? between(step, [first, knee], [0, share]) : between(step, [knee, last], [share, 1]),
    stepAt: (at: number) =>
      Math.round(
        at <= share ? between(at, [0, share], [first, knee]) : between(at, [share, 1], [knee, last]),
      ),
  };
}

const percent = (share: number) => `${share * 100}%`;

export function Timeline() {
  const stage = useStore((state) => state.stage);
  const range = useStore((state) => state.range);
  const step = useStore((state) => state.step);
  const recording = stage?.recording;
  const { first, last } = rangeOf({ stage, range });
  const { positionOf, stepAt } = useMemo(
    () => scaleOf({ first, last }, recording?.openingStep ?? 0),
    [first, last, recording],
  );
  const segments = useMemo(() => (recording ? segmentsOf(recording) : []), [recording]);
  const current = segments.find((segment) => step <= segment.last);
  const isDragging = useRef(false);

  const drag = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    isDragging.current = true;
    seek(stepAt(Math.min(Math.max((clientX - left) / width, 0), 1)));
  };
  return (
    <div className="timeline">
      {recording && <Track {...{ recording, segments, current, first, last, positionOf }} />}
      <div className="playhead" style={{ left: percent(positionOf(step)) }} />
      {/* The input serves keyboards and screen readers. A pointer follows the uneven scale instead. */}
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Step ${step} of ${last}${current ? `, ${current.label}` : ""}`}
        min={first}
        max={last}
        value={step}
        onChange={(event) => isDragging.current || seek(event.target.valueAsNumber)}
        onPointerDown={drag}
        onPointerMove={(event) => isDragging.current && drag(event)}
        onPointerUp={() => (isDragging.current = false)}
        onPointerCancel={() => (isDragging.current = false)}
      />
    </div>
  );
}

interface TrackProps extends StepRange {
  recording: DemoRecording;
  segments: Segment[];
  current?: Segment;
  positionOf(step: number): number;
}

const Track = memo(function Track({ recording, segments, current, first, last, positionOf }: TrackProps) {
  const marks = recording.findings.filter(({ step }) => step >= first && step <= last).slice(-MOST_MARKS);
  return (
    <div className="track" aria-hidden>
      {segments
        .filter((segment) => segment.last > first && segment.first <= last)
        .map((segment) => {
          const left = positionOf(Math.max(segment.first - 1, first));
          const width = positionOf(Math.min(segment.last, last)) - left;
          return (
            <div
              key={segment.first}
              className={segment === current ? "segment current" : "segment"}
              style={{ left: percent(left), width: percent(width) }}
            >
              <span>{segment.label}</span>
            </div>
          );
        })}
      {marks.map((finding, index) => (
        <div
          key={index}
          className={`mark ${finding.severity}`}
          title={findingTitle(finding)}
          style={{ left: percent(positionOf(finding.step)) }}
        />
      ))}
    </div>
  );
});
