import { lazy, type PointerEvent, useCallback, useMemo, useRef } from "react";
import { segmentsOf, type StepRange } from "../../scene/read/timeline.ts";
import { rangeOf, seek } from "../../store/playback.ts";
import { useStore } from "../../store/store.ts";
import { useSize } from "../hooks.ts";
import { Later } from "../Later.tsx";

const Track = lazy(() => import("./Track.tsx"));

/** However long set-up is, it takes no more of the timeline than this. */
const SET_UP_SHARE = 0.1;

/** Steps to positions from 0 to 1, and back. */
function scaleOf({ first, last }: StepRange, openingStep: number) {
  const knee = Math.min(Math.max(openingStep, first), last);
  const share = knee === last ? 1 : Math.min((knee - first) / (last - first), SET_UP_SHARE);
  const between = (value: number, [a, b]: number[], [c, d]: number[]) =>
    a === b ? c : c + ((value - a) / (b - a)) * (d - c);
  return {
    shareAt: (step: number) =>
      step <= knee ? between(step, [first, knee], [0, share]) : between(step, [knee, last], [share, 1]),
    stepAt: (at: number) =>
      Math.round(
        at <= share ? between(at, [0, share], [first, knee]) : between(at, [share, 1], [knee, last]),
      ),
  };
}

export function Timeline() {
  const stage = useStore((state) => state.stage);
  const range = useStore((state) => state.range);
  const step = useStore((state) => state.step);
  const recording = stage?.recording;
  const { first, last } = rangeOf({ stage, range });
  const { shareAt, stepAt } = useMemo(
    () => scaleOf({ first, last }, recording?.openingStep ?? 0),
    [first, last, recording],
  );
  const bar = useRef<HTMLDivElement>(null);
  const { width } = useSize(bar);
  const positionOf = useCallback((at: number) => shareAt(at) * width, [shareAt, width]);
  const segments = useMemo(() => (recording ? segmentsOf(recording) : []), [recording]);
  const current = segments.find((segment) => step <= segment.last);
  const isDragging = useRef(false);

  const drag = ({ clientX, currentTarget }: PointerEvent) => {
    const { left } = currentTarget.getBoundingClientRect();
    isDragging.current = true;
    seek(stepAt(Math.min(Math.max((clientX - left) / width, 0), 1)));
  };
  return (
    <div ref={bar} className="timeline">
      <Later>
        {recording && width > 0 && <Track {...{ recording, segments, current, first, last, positionOf }} />}
      </Later>
      {recording && <div className="playhead" style={{ transform: `translateX(${positionOf(step)}px)` }} />}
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
